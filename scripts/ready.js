// Installs and builds when needed, so that `npm start` and `npm test` work on a fresh clone.
require('../bin/check-node.js');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const at = (...names) => path.join(root, ...names);

/** Whether this is a clone or a download, as against a package that came already built. */
const hasSource = fs.existsSync(at('src'));

function install(...options) {
  console.error('Installing. This happens once, and needs the network.');
  npm(root, 'ci', '--include=dev', ...options);
}

function npm(dir, command, ...options) {
  const args = [command, '--global=false', '--location=project', '--prefix', dir, ...options];
  // npm says where it is to the scripts that it runs, which spares us a shell on Windows.
  const cli = process.env.npm_execpath ?? '';
  if (cli.endsWith('npm-cli.js')) run(`npm ${command}`, process.execPath, [cli, ...args]);
  else run(`npm ${command}`, 'npm', args);
}

function needsInstall() {
  if (!fs.existsSync(at('node_modules', 'typescript-native'))) return true;
  const [wanted, installed] = ['package-lock.json', 'node_modules/.package-lock.json'].map(
    readPackages,
  );
  if (!wanted || !installed) return false;
  const names = Object.keys(require(at('package.json')).dependencies).map(
    (name) => `node_modules/${name}`,
  );
  return names.some((name) => wanted[name]?.version !== installed[name]?.version);
}

function readPackages(file) {
  return fs.existsSync(at(file))
    ? JSON.parse(fs.readFileSync(at(file), 'utf8')).packages
    : undefined;
}

function buildIfStale() {
  const stamp = at('dist', '.built');
  const builtAt = fs.existsSync(stamp) ? fs.statSync(stamp).mtimeMs : 0;
  const inputs = [
    'tsconfig.json',
    ...fs.readdirSync(at('src'), { recursive: true }).map((name) => `src/${name}`),
  ];
  if (inputs.every((name) => fs.statSync(at(name)).mtimeMs < builtAt)) return;
  fs.rmSync(at('dist'), { recursive: true, force: true });
  run('The build', process.execPath, [at('node_modules', 'typescript-native', 'bin', 'tsc')]);
  fs.writeFileSync(stamp, '');
}

function run(what, command, args) {
  // Standard output belongs to the command that the user asked for.
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`${what} failed. Mend what it says above, then try again.`);
  process.exit(2);
}

function ready() {
  if (!hasSource) return;
  if (needsInstall()) install();
  buildIfStale();
}

if (require.main === module) ready();
module.exports = Object.assign(ready, { root, at, npm, install, needsInstall, buildIfStale });
