// Collects the .d.ts files that the page's type check reads, by letting TypeScript look for them.
const { at } = require('./ready.js');

const SETTINGS = [
  'src/runner/browser/workers/language/options.ts',
  'src/runner/shared/compile/type-errors.ts',
  'src/runner/shared/provided.ts',
];
/** No test needs this, and it brings many files to a check. The terminal leaves it out too. */
const LEFT_OUT = /\/node_modules\/@jest\/schemas\//;
/** The editor shows the comments of these. The others' would slow the first check. */
const DOCUMENTED = /\/(@types\/jest|expect)\//;
const MANIFEST_FIELDS = [
  'name',
  'version',
  'type',
  'main',
  'types',
  'typings',
  'typesVersions',
  'exports',
];

/** The declarations that a check needs, with or without Node's and the packages', by their paths. */
function findTypes({ withNode }) {
  require('esbuild-register/dist/node').register();
  const ts = require('typescript');
  const { LIBRARIES, OPTIONS, OPTIONS_WITHOUT_NODE } = require(at(SETTINGS[0]));
  const options = withNode ? OPTIONS : OPTIONS_WITHOUT_NODE;
  const texts = {
    '/all.ts': Object.keys(options.paths ?? {})
      .map((name) => `import '${name}';`)
      .join(''),
  };
  const isThere = (file) => file in texts || (!LEFT_OUT.test(file) && ts.sys.fileExists(at(file)));
  const readFile = (file) =>
    isThere(file) ? (texts[file] ??= ts.sys.readFile(at(file))) : undefined;
  const program = ts.createProgram(['/all.ts'], options, {
    readFile,
    fileExists: isThere,
    getSourceFile: (file, target) => ts.createSourceFile(file, readFile(file), target),
    getDefaultLibFileName: () => `${LIBRARIES}/lib.d.ts`,
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (file) => file,
    useCaseSensitiveFileNames: () => true,
  });

  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const shrink = (file) => {
    if (file.endsWith('.json')) return shrinkManifest(texts[file]);
    const script = program.getSourceFile(file);
    // A licence at the top of each file would repeat the one that the script carries.
    const text = DOCUMENTED.test(file)
      ? texts[file].replace(/^\/\*![^]*?\*\//, '')
      : printer.printFile(script);
    return text.replace(/^[ \t]+|\r/gm, '');
  };
  const files = Object.keys(texts).filter(
    (file) =>
      file.startsWith('/node_modules/') && (file.endsWith('.json') || program.getSourceFile(file)),
  );
  return files.map((file) => [file, shrink(file)]);
}

/** Gives three packs: the `first`, which the worker holds, `node` and `fastCheck`. */
function packTypes() {
  const first = Object.fromEntries(findTypes({ withNode: false }));
  const all = findTypes({ withNode: true });
  const packs = { first, node: {}, fastCheck: {} };
  for (const [file, text] of all.filter(([it]) => !(it in first)))
    packs[file.includes('/fast-check/') ? 'fastCheck' : 'node'][file] = text;
  return { packs, files: [...SETTINGS, ...all.map(([file]) => file.slice(1))] };
}

function shrinkManifest(text) {
  const fields = Object.entries(JSON.parse(text)).filter(([name]) =>
    MANIFEST_FIELDS.includes(name),
  );
  return JSON.stringify(Object.fromEntries(fields));
}

module.exports = { packTypes };
