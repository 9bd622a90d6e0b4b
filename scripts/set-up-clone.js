// Neither hooks nor tags are needed to practise, so a failure here says why and stops nothing.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { at, changedSince, root } = require('./ready.js');

const HUSKY_HOOKS = '.husky/_';
/** A new build empties dist/, and so calls for new tags too. */
const STAMP = 'dist/.tagged';

function setUpClone() {
  if (!fs.existsSync(at('.git'))) return;
  setUpHooks();
  node(at('bin', 'kata.js'), 'tag', '--kata', root);
  fs.writeFileSync(at(STAMP), '');
}

function needsSetUp() {
  return changedSince(STAMP, 'steps');
}

function setUpHooks() {
  const husky = at('node_modules', 'husky', 'bin.js');
  if (!fs.existsSync(husky)) return;
  if (!hasOwnHooks()) node(husky);
  else console.error("Your own git hooks stay. To use the workbook's instead, run `npx husky`.");
}

/** Husky sets core.hooksPath, which would replace the user's, or turn off their .git/hooks. */
function hasOwnHooks() {
  const hooksPath = git('config', '--get', 'core.hooksPath');
  if (hooksPath) return hooksPath !== HUSKY_HOOKS;
  const hooks = git('rev-parse', '--git-path', 'hooks');
  if (!hooks || !fs.existsSync(path.resolve(root, hooks))) return false;
  // A hook's name has no dot, as git's own pre-commit.sample has.
  return fs.readdirSync(path.resolve(root, hooks)).some((name) => !name.includes('.'));
}

function git(...args) {
  return spawnSync('git', args, { cwd: root, encoding: 'utf8' }).stdout?.trim();
}

function node(...args) {
  spawnSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });
}

module.exports = { needsSetUp, setUpClone };
