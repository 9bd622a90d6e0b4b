// Builds dist/: one bundle for each process that `kata` starts, and the fizzbuzz library file by file.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { describeLicences } = require('./licences.js');

const root = path.join(__dirname, '..');
const at = (...names) => path.join(root, ...names);

/** Each is two folders below the root, as src/node/install.ts expects. */
const BUNDLES = [
  { entryPoints: { 'cli/launch': 'src/cli/launch.ts', 'cli/main': 'src/cli/main.ts' } },
  {
    entryPoints: {
      'jest/child': 'src/runner/node/jest/child.ts',
      'jest/watchdog': 'src/runner/node/watchdog.ts',
    },
  },
  // Vitest is an ES module that waits as it loads, which `require` cannot do.
  { entryPoints: { 'own/child': 'src/runner/node/own/child.ts' }, supported: {} },
  {
    entryPoints: { 'types/child': 'src/runner/node/types/child.ts' },
    inject: ['src/runner/node/types/client-url.ts'],
  },
];

/** Most commands need these, and finding and reading their files took longer than running them. */
const INLINED = [
  ...[
    '@noble/hashes',
    'commander',
    'diff',
    'pathe',
    'picocolors',
    'shell-quote',
    'valibot',
    'wrap-ansi',
  ],
  // Only its client, which must match the compiler. So package.json asks for one exact version.
  'typescript-native',
];

/** Jest wants a file for each of these. They share the child's state, so each file only points into it. */
const JEST_PARTS = ['environment', 'framework', 'resolver', 'runtime', 'transformer'];

/** Any other package stays in node_modules, and is loaded with the first module that uses it. */
const leaveOutPackages = {
  name: 'leave-out-packages',
  setup(build) {
    build.onResolve({ filter: /^[^.]/ }, ({ path: name, importer, kind }) => {
      const isOurs = kind !== 'entry-point' && importer.startsWith(at('src'));
      const isInlined = INLINED.some((it) => `${name}/`.startsWith(`${it}/`));
      return isOurs && !isInlined ? { external: true, sideEffects: false } : undefined;
    });
  },
};

/** Returns the files that went in. */
async function bundle(options) {
  const { metafile } = await esbuild.build({
    absWorkingDir: root,
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    // Code from a cache cannot use import(), and `require` takes ES modules too.
    supported: { 'dynamic-import': false },
    plugins: [leaveOutPackages],
    metafile: true,
    logLevel: 'warning',
    ...options,
  });
  return Object.keys(metafile.inputs).map((file) => path.resolve(root, file));
}

async function bundleAll() {
  const inputs = (await Promise.all(BUNDLES.map(bundle))).flat();
  fs.writeFileSync(at('dist', 'LICENSES.txt'), describeLicences(inputs));
  for (const part of JEST_PARTS) {
    const text = `module.exports = require('./child.js').${part};\n`;
    fs.writeFileSync(at('dist', 'jest', `${part}.js`), text);
  }
  fs.writeFileSync(
    at('dist', 'own', 'reporter.js'),
    "module.exports = require('./child.js').Reporter;\n",
  );
  // The type checker reads this in place of a package that no test needs.
  fs.writeFileSync(at('dist', 'types', 'nothing.d.ts'), 'export {};\n');
}

/** People import it, so it keeps its files and their types. `npm run typecheck` does the checking. */
function compileFizzbuzz() {
  const tsc = at('node_modules', 'typescript-native', 'bin', 'tsc');
  const args = [tsc, '--project', at('src', 'fizzbuzz'), '--noCheck'];
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exit(1);
}

compileFizzbuzz();
// esbuild has already said what is wrong.
bundleAll().catch((error) => (error.errors ? process.exit(1) : Promise.reject(error)));
