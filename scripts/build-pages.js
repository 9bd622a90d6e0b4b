// Bundles src/browser into dist/browser. The scripts are classic ones, because a page that was
// opened from disk may load no module.
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');

const root = path.join(__dirname, '..');
const out = path.join(root, 'dist', 'browser');

const SCRIPTS = {
  'book.js': { entry: 'book/answers.ts' },
  'present.js': { entry: 'book/present.ts' },
  'compare.js': { entry: 'book/compare.ts' },
  'diff.js': { entry: 'book/diff.ts', globalName: 'Diff' },
  'room.js': { entry: 'room/main.ts' },
};

fs.mkdirSync(out, { recursive: true });
for (const [name, script] of Object.entries(SCRIPTS)) {
  fs.writeFileSync(path.join(out, name), bundle(script));
}

function bundle({ entry, globalName }) {
  const { outputFiles, metafile } = esbuild.buildSync({
    absWorkingDir: root,
    entryPoints: [`src/browser/${entry}`],
    bundle: true,
    format: 'iife',
    globalName,
    target: 'es2022',
    // This also drops the comments that name each file's path, which a published book must not hold.
    minify: true,
    metafile: true,
    write: false,
  });
  return [...librariesIn(metafile).map(licenceOf), outputFiles[0].text].join('\n');
}

/** The folders of the packages that have code in the bundle. */
function librariesIn({ outputs }) {
  const folders = Object.entries(Object.values(outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  return [...new Set(folders)].map((folder) => path.resolve(root, folder));
}

/** A library's licence asks to travel with every copy. */
function licenceOf(folder) {
  const file = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence file to put in the bundle.`);
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  return `/*! ${JSON.parse(read('package.json')).name}\n\n${read(file).trim()}\n*/`;
}
