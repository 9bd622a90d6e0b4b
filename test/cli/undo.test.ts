import { join } from 'node:path';
import { kata, kataJson } from '../support/commands';
import { read, write } from '../support/folders';
import { practice } from '../support/practice';

const [SOURCE, NOTES] = ['src/fizz-buzz.ts', 'src/my nötes.md'];

/** State 2 is a green at step 01, state 3 an edit of it, and state 4 the start of step 03. */
async function practised() {
  const me = await practice({ [SOURCE]: '// green\n', [NOTES]: 'first\n' });
  await me.green();
  write(me.dir, { [NOTES]: 'second\n' });
  await me.goTo(3);
  return me.dir;
}

it('lists the saved states, newest first', async () => {
  const dir = await practised();
  const time = expect.any(Number);
  expect(kataJson(['undo', '--list'], dir)).toEqual({
    status: 0,
    saves: [
      { number: 4, step: 3, light: null, time, cause: 'after going to step 03' },
      { number: 3, step: 1, light: null, time, cause: 'your edits before going to step 03' },
      { number: 2, step: 1, light: 'green', time, cause: 'a run' },
      { number: 1, step: 1, light: null, time, cause: 'the start' },
    ],
  });
  expect(kata(['undo', '--list'], dir).stdout).toMatch(/^2 .*\d:\d\d.* 01 +green +a run$/m);
});

it('shows the diff of a state, restores one file of it, and then all', async () => {
  const dir = await practised();
  const { stdout } = kata(['undo', '--to', '2', '--diff'], dir);
  expect(stdout).toMatch(/-export class FizzBuzz[^]*\+\/\/ green[^]*\+first/);

  const one = kataJson(['undo', '--to', '3', '--file', 'my nötes.md'], join(dir, 'src'));
  expect([one.step, read(dir, NOTES)]).toEqual([3, 'second\n']);
  expect(read(dir, SOURCE)).toContain('class FizzBuzz');

  const all = kataJson(['undo', '--to', '2'], dir);
  expect([all.status, all.step, read(dir, NOTES)]).toEqual([0, 1, 'first\n']);
  expect(all.said).toContain('You were at step 03, and are now at step 01.');
});

it('names what a plain undo takes back, and passes over a restore that changed nothing', async () => {
  const dir = await practised();
  const { status, said } = kataJson(['undo', '--to', '4'], dir);
  expect([status, said]).toEqual([1, ['Your files are as in state 4 already.']]);
  expect(kataJson(['undo'], dir).said[0]).toMatch(/as they were before going to step 03\./);
});

it.each([
  ['3', /`kata undo --to NUMBER`/],
  ['--to 2 --file fizz-buzz.ts', /no file fizz-buzz.ts[^]*Did you mean src\/fizz-buzz.ts\?/],
  ['--to 9', /no saved state 9.*1 to 4/],
  ['--to 1.5', /Expected the number of a state/],
  ['--file src/a.ts', /--file needs --to/],
  ['--diff', /--diff needs --to/],
  ['--list --to 1', /cannot be used with/],
])('refuses `undo %s`, and changes nothing', async (words, message) => {
  const dir = await practised();
  const { status, stderr } = kata(['undo', ...words.split(' ')], dir);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(read(dir, SOURCE)).toContain('class FizzBuzz');
});
