// Installs, builds and links when needed, so that `npm start` and `npm test` work on a fresh clone.
require('../bin/check-node.js');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { linkCommands } = require('./link-commands.js');
const { npmCommand } = require('./npm-command.js');
const { remove } = require('./remove.js');

const root = path.join(__dirname, '..');
const at = (...names) => path.join(root, ...names);
const STAMP = 'dist/.built';

/** Whether this is a clone or a download, as against a package that came already built. */
const hasSource = fs.existsSync(at('src'));

function install(options) {
  console.error('Installing. This happens once, and needs the network.');
  // A global install from a git URL gets here with its own settings in the environment.
  const here = ['--global=false', '--location=project'];
  run('npm ci', npmCommand(['ci', '--include=dev', ...here, ...options]));
}

const foldersOf = (packages = {}) => Object.keys(packages).map((name) => `node_modules/${name}`);

/** False after `npm ci --omit=dev`. The practice page is built from development packages. */
function hasDevPackages() {
  const packages = Object.entries(readPackages('package-lock.json') ?? {});
  return packages.some(([folder, { dev }]) => dev && fs.existsSync(at(folder, 'package.json')));
}

function needsInstall() {
  const { dependencies, devDependencies } = require(at('package.json'));
  const names = foldersOf({ ...dependencies, ...(hasDevPackages() && devDependencies) });
  if (names.some((name) => !fs.existsSync(at(name)))) return true;
  const [wanted, installed] = ['package-lock.json', 'node_modules/.package-lock.json'].map(
    readPackages,
  );
  if (!wanted || !installed) return false;
  return names.some((name) => wanted[name]?.version !== installed[name]?.version);
}

function readPackages(file) {
  return fs.existsSync(at(file))
    ? JSON.parse(fs.readFileSync(at(file), 'utf8')).packages
    : undefined;
}

function needsBuild() {
  return (
    !fs.existsSync(at('dist', 'cli')) || changedSince(STAMP, 'tsconfig.json', 'scripts', 'src')
  );
}

function build() {
  remove(at('dist'));
  run('The build', [process.execPath, at('scripts', 'build.js')]);
  run('The build of the pages', [process.execPath, at('scripts', 'build-pages.js')]);
  run('The build of the workers', [process.execPath, at('scripts', 'build-workers.js')]);
  fs.writeFileSync(at(STAMP), '');
}

/** Whether any of these files, or anything in these folders, is newer than the file `stamp`. */
function changedSince(stamp, ...names) {
  const since = fs.statSync(at(stamp), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const hasChanged = (name) => {
    const found = fs.lstatSync(at(name));
    if (found.mtimeMs >= since) return true;
    const inside = found.isDirectory() ? fs.readdirSync(at(name)) : [];
    return inside.some((child) => hasChanged(path.join(name, child)));
  };
  return names.some(hasChanged);
}

function run(what, [command, ...args]) {
  // Standard output belongs to the command that the user asked for.
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  if (error) console.error(`Could not start ${command} (${error.code}). Is it on your PATH?`);
  console.error(`${what} failed. Mend what it says above, then try again.`);
  process.exit(2);
}

function installAndBuild(...npmOptions) {
  if (needsInstall()) install(npmOptions);
  if (needsBuild()) build();
  linkCommands(root);
}

/** Jest calls this too, as its global set-up, with arguments that are not for npm. */
function ready() {
  if (hasSource) installAndBuild();
}

if (require.main === module) ready();
module.exports = Object.assign(ready, {
  root,
  at,
  changedSince,
  hasDevPackages,
  installAndBuild,
  needsInstall,
});
