const fs = require('node:fs');
const path = require('node:path');

/** A package may carry a copy of another in vendor/. */
const PACKAGE_FOLDER = /^.*[/\\]node_modules[/\\](.+[/\\]vendor[/\\])?(@[^/\\]+[/\\])?[^/\\]+/;

/** The licence of each package that one of these files belongs to. A bundle must carry them. */
function describeLicences(files) {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  return [...folders]
    .sort()
    .map(describe)
    .join(`\n\n${'-'.repeat(80)}\n\n`);
}

function describe(folder) {
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const notices = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (notices.length === 0 && !license)
    throw new Error(`${name} has no licence, so it cannot be inlined.`);
  // A few packages name their licence, and carry no text of it.
  const named = [`Licence: ${license}`, ...(author ? [`Copyright ${author.name ?? author}`] : [])];
  return [`${name} ${version}`, ...(notices.length > 0 ? notices.map(read) : named)].join('\n\n');
}

module.exports = { describeLicences };
