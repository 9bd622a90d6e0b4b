// Keeps the slow parts of a build outside dist/, for as long as what went into them stays the same.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { at } = require('./ready.js');

/** A change to any of these can change every part. */
const ALWAYS = [
  'package-lock.json',
  'node_modules/.package-lock.json',
  'scripts/browser-target.js',
  'scripts/build-workers.js',
  'scripts/pack-types.js',
  'scripts/trim-typescript.js',
  'src/browser/floor.json',
];

/** `make` gives a `text`, and the `files` that went into it, counted from the root. */
async function cached(name, make) {
  const file = at('node_modules', '.cache', 'kata-build', `${name}.json`);
  const kept = read(file);
  if (kept && kept.hash === hashOf(kept.files)) return kept;
  const made = await make();
  keep(file, { ...made, hash: hashOf(made.files) });
  return made;
}

/** The lockfile speaks for the packages. */
function hashOf(files) {
  const hash = createHash('sha1');
  for (const file of [...ALWAYS, ...files.filter((it) => !it.includes('node_modules/'))])
    hash.update(fs.existsSync(at(file)) ? fs.readFileSync(at(file)) : file);
  return hash.digest('hex');
}

function read(file) {
  try {
    return JSON.parse(fs.readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}

function keep(file, part) {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, JSON.stringify(part));
  } catch {
    // Without a cache the next build is only slower.
  }
}

module.exports = { cached };
