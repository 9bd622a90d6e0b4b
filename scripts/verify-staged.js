// The pre-commit hook: verifies each kata that a staged change, or a deletion, is part of.
const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const ready = require('./ready.js');
const { remove } = require('./remove.js');

const git = (...args) => execFileSync('git', args, { encoding: 'utf8' });

const staged = git('diff', '--cached', '--name-only', '--no-renames', '-z').split('\0');
const folders = new Set(staged.map(kataFolder).filter(Boolean));
if (folders.size > 0) process.exitCode = verify([...folders]);

function kataFolder(file) {
  if (file === 'KATA.md' || file.startsWith('steps/')) return '.';
  return /^katas\/[^/]+(?=\/)/.exec(file)?.[0];
}

/** Verifies a copy of the index, since a file that is not staged must not make a commit look whole. */
function verify(folders) {
  ready();
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), 'kata-staged-'));
  try {
    git('checkout-index', '--all', `--prefix=${copy}/`);
    const katas = folders
      .map((folder) => path.join(copy, folder))
      .filter((dir) => fs.existsSync(dir));
    if (katas.length === 0) return 0;
    const args = [ready.at('bin', 'kata.js'), 'verify', ...katas];
    return spawnSync(process.execPath, args, { cwd: copy, stdio: 'inherit' }).status ?? 1;
  } finally {
    remove(copy);
  }
}
