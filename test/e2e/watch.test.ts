import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { bin, environment, eventually, git, kata, onPosix } from '../support/commands';
import { folder, read, write } from '../support/folders';
import { game, says, SOURCE, TESTS } from '../support/learner';
import { commitAll } from '../support/pair';

// Windows has no tmux.
const inTerminal = onPosix;
const tmux = (...args) =>
  execFileSync('tmux', ['-u', '-L', `watch-${process.pid}`, '-f', '/dev/null', ...args], {
    env: environment(),
    encoding: 'utf8',
  });
const sees = (...texts) =>
  eventually(() =>
    texts.forEach((text) => expect(tmux('capture-pane', '-p', '-J')).toContain(text)),
  );
const press = (...keys) => tmux('send-keys', ...keys);

beforeAll(() => {
  if (process.platform !== 'win32' && spawnSync('tmux', ['-V']).status !== 0)
    throw new Error('These tests need tmux, which is not on the PATH. Install it.');
});

/** Opens the watch at step 07 in a real terminal of 80 by 24. */
async function openWatch(flags = '') {
  const top = folder();
  kata(['start'], top);
  kata(['goto', '7'], top);
  const script = `echo before; sh -c 'echo $$ > pid; exec "$0" "$1" start ${flags}' "$0" "$1"; echo "exit $?"; stty -a; sleep 600`;
  tmux(
    'new-session',
    '-d',
    '-x',
    '80',
    '-y',
    '24',
    '-c',
    top,
    'sh',
    '-c',
    script,
    process.execPath,
    bin,
  );
  await sees('step 07 of 14', 'GREEN');
  const dir = join(top, 'workspace');
  return {
    dir,
    pid: Number(read(top, 'pid')),
    addTest: (test) => write(dir, { [TESTS]: read(dir, TESTS) + test }),
  };
}

afterEach(() => void spawnSync('tmux', ['-L', `watch-${process.pid}`, 'kill-session']));

inTerminal('coaches a step from red to next, by saves and keys', async () => {
  const { dir, addTest } = await openWatch();
  addTest(says(3, 'Fizz'));
  await sees('RED', 'Received: "3"', 'Make it pass', 'Lights  G R');
  press('h');
  await sees('1 of 3');
  press('h', 'h');
  await sees('3 of 3', '+');
  press('q', 'l');
  await sees('Your task', 'More below');
  press('q', 'b');
  await sees('back at the last green');
  press('u');
  await sees('RED');
  write(dir, { [SOURCE]: game("(n % 3 ? `${n}` : 'Fizz')") });
  await sees('GREEN', 'already does step 08');
  press('m');
  await sees('The tests caught');
  press('q', 'n');
  await sees('step 08 of 14');
  press('g', '9', '9', 'Enter');
  await sees('no step "99"');
  press('g', '1', '2', 'Enter');
  await sees('step 12 of 14');
  kata(['next', '--skip'], dir);
  await sees('step 13 of 14');
});

inTerminal(
  'keeps the step, the light, the advice and the keys on screen, however much fails',
  async () => {
    const { addTest } = await openWatch();
    const long = `it('${'long '.repeat(30)}', () => { console.log('\\x1b[2J'); expect(new FizzBuzz().generate()).toEqual([]); });\n`;
    addTest(`${long}${says(5, 'Buzz')}it('idles', () => {});\nit.skip('waits', () => {});`);
    await sees('step 07 of 14', 'RED', 'is wrong for this kata', 'q quit');
  },
);

inTerminal.each([
  ['q', () => press('q'), 0],
  ['Ctrl-C', () => press('C-c'), 130],
  ['SIGTERM', (pid) => process.kill(pid), 143],
])('gives the terminal back after %s', async (_, end, code) => {
  end((await openWatch()).pid);
  await sees('before', `exit ${code}`, ' icanon', ' echo ');
  expect(tmux('display', '-p', '#{alternate_on} #{cursor_flag}')).toBe('0 1\n');
});

inTerminal('adds lines and redraws nothing in plain mode', async () => {
  const { addTest } = await openWatch('--plain');
  addTest(says(3, 'Fizz'));
  await sees('before', 'GREEN', 'RED', 'Make it pass');
  expect(tmux('display', '-p', '#{alternate_on}')).toBe('0\n');
});

inTerminal(
  'fits goals, the test list and a snapshot on the screen, and approves by a key',
  async () => {
    const { addTest } = await openWatch();
    press('g', '1', '3', 'Enter');
    await sees('step 13 of 14', 'Goals');
    addTest(
      "it.todo('seven'); it('pins', () => { expect(new FizzBuzz().generate().slice(0, 22).join()).toMatchSnapshot(); });",
    );
    await sees('step 13 of 14', 'seven', ',22"', 'a approve', 'q quit');
    press('a');
    await sees('Approved');
  },
);

inTerminal('waits through a stash of its history, and says when git has deleted it', async () => {
  const { dir, addTest } = await openWatch();
  // Next ends with a check that needs no survey, so the watch writes nothing while git works.
  addTest(says(3, 'Fizz'));
  await sees('Lights  G R');
  write(dir, { [SOURCE]: game("n === 3 ? 'Fizz' : String(n)") });
  await sees('Lights  G R G');
  press('n');
  await sees('step 08 of 14');
  commitAll(dir);
  git(dir, 'stash', '--all');
  await sees('git stash pop');
  git(dir, 'stash', 'pop');
  await eventually(() => expect(tmux('capture-pane', '-p')).not.toContain('git stash pop'));
  await sees('Lights  G R G');

  git(dir, 'clean', '-fdx');
  await sees('A new history begins here', 'step 08 of 14');
});
