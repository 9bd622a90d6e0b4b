// The pre-commit hook of a workspace's repository. `kata test` judges a copy of what is staged, so
// no light is recorded and no constraint applies.
const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { formatStaged } = require('./format-staged.js');
const { remove } = require('./remove.js');

const KATA = path.join(__dirname, '..', 'bin', 'kata.js');
const STATE = '.kata/state.json';
/** The workspace's packages are found from here, and Jest and editors pass over it. */
const COPIES = '.kata/node_modules';

function isStagedGreen() {
  fs.mkdirSync(COPIES, { recursive: true });
  const copy = fs.mkdtempSync(`${COPIES}/staged-`);
  try {
    execFileSync('git', ['checkout-index', '--all', `--prefix=${copy}/`]);
    // It tells which kata's settings apply.
    if (fs.existsSync(STATE)) fs.cpSync(STATE, path.join(copy, STATE));
    const { status, stdout } = spawnSync(process.execPath, [KATA, 'test', '.'], {
      // From here, a failure names the file as the learner knows it.
      cwd: copy,
      stdio: ['ignore', 'pipe', 'inherit'],
      encoding: 'utf8',
    });
    if (status !== 0) console.error(stdout.replace(/.*/, 'The tests of what is staged'));
    return status === 0;
  } finally {
    remove(copy);
  }
}

function refuse(reason) {
  console.error(`kata: nothing was committed, since ${reason}`);
  console.error('To commit it as it is, run `git commit --no-verify`.');
  process.exitCode = 1;
}

formatStaged()
  .then(() => isStagedGreen() || refuse('what is staged is not green.'))
  .catch((error) => refuse(`the hook failed: ${error.message}`));
