// Bundles the pages' scripts into dist/browser. The scripts are classic ones, because a page that was
// opened from disk may load no module.
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const browserTarget = require('./browser-target.js');
const { describeLicences } = require('./licences.js');
const { hasDevPackages } = require('./ready.js');

const root = path.join(__dirname, '..');
const out = path.join(root, 'dist', 'browser');

const FEW_LANGUAGES = { 'highlight.js/lib/common': './src/components/few-languages.js' };

const SCRIPTS = {
  // It speaks to browsers that are too old for the others.
  'browser-check.js': { entry: 'browser/browser-check.ts', target: 'es2015' },
  'book.js': { entry: 'book/browser/answers.ts' },
  'present.js': { entry: 'book/browser/present.ts' },
  'compare.js': { entry: 'book/browser/compare/main.tsx' },
  'diff.js': { entry: 'book/browser/compare/diff.ts', globalName: 'Diff' },
  'room.js': { entry: 'room/browser/main.tsx', alias: FEW_LANGUAGES },
  // The editor is a development package, which `--omit=dev` leaves out.
  ...(hasDevPackages() && {
    'practise.js': {
      entry: 'ui/web/main.tsx',
      alias: FEW_LANGUAGES,
    },
  }),
};

fs.mkdirSync(out, { recursive: true });
for (const [name, script] of Object.entries(SCRIPTS)) {
  fs.writeFileSync(path.join(out, name), bundle(script));
}

function bundle({ entry, ...options }) {
  const { outputFiles, metafile } = esbuild.buildSync({
    absWorkingDir: root,
    entryPoints: [`src/${entry}`],
    bundle: true,
    format: 'iife',
    ...browserTarget,
    loader: { '.css': 'text' },
    // This also drops the comments that name each file's path, which a published book must not hold.
    minify: true,
    metafile: true,
    write: false,
    ...options,
  });
  const licences = describeLicences(filesIn(metafile));
  return (licences && `/*! ${licences}\n*/\n`) + outputFiles[0].text;
}

/** The files that have code in the bundle. */
function filesIn({ outputs }) {
  return Object.entries(Object.values(outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => path.resolve(root, file));
}
