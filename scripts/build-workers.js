// Builds dist/browser/worker-*.js. Each is a classic script that holds a worker's source as text:
// see src/runner/browser/scripts.ts.
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const browserTarget = require('./browser-target.js');
const { cached } = require('./build-cache.js');
const { describeLicences } = require('./licences.js');
const { packTypes } = require('./pack-types.js');
const { at, hasDevPackages, root } = require('./ready.js');
const trimTypeScript = require('./trim-typescript.js');

const WORKERS = 'src/runner/browser/workers';
const folderOf = (name) => path.dirname(require.resolve(`${name}/package.json`));

/** src/runner/browser/workers/jest/load-jest.ts stands in for these. */
const LEFT_OUT_OF_JEST = [
  ...['node:*', 'path', 'url', 'util', 'module', 'process', 'timers', 'perf_hooks'],
  ...['graceful-fs', 'picomatch', 'ci-info', '@jest/transform'],
];

const only = (folder, ...names) =>
  names.map((name) => `export * from './node_modules/${folder}/${name}.js';`).join('');

const STAND_INS_FOR_STRYKER = {
  // The rest of these two starts programs and reads files.
  '@stryker-mutator/util': only(
    '@stryker-mutator/util/dist/src',
    'immutable',
    'not-empty',
    'string-utils',
  ),
  '@stryker-mutator/api/core': only('@stryker-mutator/api/dist/src/core', 'instrument'),
  assert: 'module.exports = (holds, why) => { if (!holds) throw new Error(why); }',
  // No script of a learner's needs these.
  ...{ 'angular-html-parser': '', 'svelte/compiler': '', fs: '', url: '', util: '' },
};

/** A page may ask for a worker to start while its own script still loads: see scripts.ts. */
const START_IF_ASKED = `((tag) => {
  if (!('start' in tag.dataset)) return;
  tag.address = URL.createObjectURL(new Blob([tag.workerSource], { type: 'text/javascript' }));
  tag.worker = new Worker(tag.address);
  tag.worker.onerror = () => (tag.worker = undefined);
})(document.currentScript);
`;

/** Each gives a worker's code, and may give `packed`: a value which that code finds under this name. */
const RECIPES = {
  jest: () => [bundle('jest/main.ts', { alias: { globals: 'globals/globals.json' } }), packJest()],
  language: () => [
    bundle('language/main.ts', {
      // ts-jest's plug-in names a level for a logger that we do not give it.
      plugins: [
        trimTypeScript,
        standIn({ 'bs-logger': 'exports.LogContexts = exports.LogLevels = {}' }),
      ],
    }),
    typePack('first'),
  ],
  mutants: () => [
    bundle('mutants/main.ts', {
      alias: { module: `./${WORKERS}/mutants/module.js`, path: 'pathe' },
      define: { 'import.meta.url': '""' },
      banner: { js: "var process = { env: {}, versions: {}, cwd: () => '/' };" },
      plugins: [standIn(STAND_INS_FOR_STRYKER)],
    }),
  ],
};

let types;

async function typePack(name) {
  const pack = (await (types ??= cached('types', packTypes))).packs[name];
  return { text: JSON.stringify(pack), files: Object.keys(pack).map((file) => file.slice(1)) };
}

async function packJest() {
  const { text, files } = await bundle('jest/packages.js', {
    format: 'cjs',
    // Jest names matchers, errors and mocks after their functions.
    minify: false,
    minifyWhitespace: true,
    external: LEFT_OUT_OF_JEST,
    alias: {
      'jest-circus/init': path.join(folderOf('jest-circus'), 'build', 'jestAdapterInit.js'),
    },
    logOverride: { ...browserTarget.logOverride, 'require-resolve-not-external': 'silent' },
  });
  const start = `var module = {}, global = globalThis, __dirname = '/node_modules/jest';
    var Buffer = class { static isBuffer = () => false };`;
  return {
    files,
    text: `function (require, globalThis, process) {${start}${text}\nreturn module.exports}`,
  };
}

function bundle(entry, options) {
  return cached(entry, async () => {
    const { outputFiles, metafile } = await esbuild.build({
      absWorkingDir: root,
      entryPoints: [`${WORKERS}/${entry}`],
      bundle: true,
      ...browserTarget,
      minify: true,
      legalComments: 'none',
      // Otherwise a linked node_modules would put its real path into names.
      preserveSymlinks: true,
      metafile: true,
      write: false,
      logLevel: 'warning',
      ...options,
    });
    const files = Object.keys(metafile.inputs).filter((file) => fs.existsSync(at(file)));
    return { text: outputFiles[0].text, files };
  });
}

/** Takes these modules to be these texts. */
function standIn(texts) {
  return {
    name: 'stand-in',
    setup(build) {
      build.onResolve(
        { filter: new RegExp(`^(${Object.keys(texts).join('|')})$`) },
        ({ path }) => ({ path, namespace: 'stand-in' }),
      );
      build.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
        contents: texts[path],
        resolveDir: root,
      }));
    },
  };
}

async function writeWorker([name, recipe]) {
  const parts = await Promise.all(recipe());
  const [code, packed] = parts.map(({ text }) => text);
  write(name, reportingFailure(`(function (packed) {${code}\n})(${packed});`), parts);
}

/** It is no worker, but the page hands it to two: see src/runner/browser/fast-check.ts. */
async function writeFastCheck() {
  const [code, types] = await Promise.all([
    bundle('jest/fast-check.js', { format: 'cjs' }),
    typePack('fastCheck'),
  ]);
  write('fast-check', `{"code":${JSON.stringify(code.text)},"types":${types.text}}`, [code]);
}

async function writeNodeTypes() {
  const pack = await typePack('node');
  write('node-types', pack.text, [pack]);
}

function write(name, source, parts) {
  const licences = describeLicences(parts.flatMap(({ files }) => files.map((file) => at(file))));
  fs.writeFileSync(
    at('dist', 'browser', `worker-${name}.js`),
    `/*! ${licences.replaceAll('*/', '* /')}\n*/\ndocument.currentScript.workerSource = ${JSON.stringify(toAscii(source))};\n${START_IF_ASKED}`,
  );
}

/** From disk, WebKit tells a page no more of a worker's error than "Script error". It answers the first request. */
function reportingFailure(code) {
  const message = "{ type: 'crash', problem: { file: null, line: null, message: String(error) } }";
  return `{ const [report, listen] = [postMessage.bind(self), addEventListener.bind(self)]; try { ${code} } catch (error) { listen('message', () => report(${message})); } }`;
}

/** A server may name another encoding for a script, or none. And an engine reads ASCII quickest. */
function toAscii(code) {
  return code.replace(
    /[^\0-~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

if (hasDevPackages()) {
  fs.mkdirSync(at('dist', 'browser'), { recursive: true });
  // esbuild has already said what is wrong.
  Promise.all([
    ...Object.entries(RECIPES).map(writeWorker),
    writeFastCheck(),
    writeNodeTypes(),
  ]).catch((error) => (error.errors ? process.exit(1) : Promise.reject(error)));
}
