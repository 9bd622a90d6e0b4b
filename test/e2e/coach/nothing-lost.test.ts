import { spawnSync } from 'node:child_process';
import { chmodSync, readlinkSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { bin, git, kata, kataJson, onPosix, startKata } from '../../support/commands';
import { contents, folder, read, write } from '../../support/folders';
import { learner, says, SOURCE, TESTS } from '../../support/learner';
import { ONE, smallKata, TWO } from '../../support/small-kata';

const UNCHECKED = {
  [SOURCE]: '\ufeff// half a thought\r\n',
  [process.platform === 'win32' ? 'src/deep/é.bin' : 'src/deep/"é"\n.bin']: Buffer.from([
    0, 255, 13, 10,
  ]),
};
const STATE = '.kata/state.json';
const stepOf = async (me) => me.coach.report(await me.coach.check()).step;

async function withUncheckedWork() {
  const me = await learner({ at: 4 });
  write(me.dir, UNCHECKED);
  return { me, before: contents(me.dir) };
}

it('installs the step before for goto, and undo restores every byte and the step', async () => {
  const { me, before } = await withUncheckedWork();
  await me.coach.goTo('9');
  expect(contents(me.dir)).toEqual(contents(me.kata.steps[7].phases.at(-1).dir));
  await me.coach.undo();
  expect([contents(me.dir), await stepOf(me)]).toEqual([before, 4]);
});

it('reaches everything that was ever replaced, by undoing again', async () => {
  const { me } = await withUncheckedWork();
  await me.coach.goTo('9');
  write(me.dir, { 'src/later.ts': '// typed after the goto' });
  const later = contents(me.dir);
  const steps = [];
  for (let times = 0; times < 3; times++)
    steps.push(me.coach.report((await me.coach.undo()).check).step);
  expect([steps, contents(me.dir)]).toEqual([[4, 1, 9], later]);
});

it('reverts to the last green, and undoes that', async () => {
  const me = await learner({ at: 7 });
  await me.addTest(says(7, '7'));
  const green = contents(me.dir);
  await me.addTest(says(3, 'Fizz'));
  write(me.dir, UNCHECKED);
  const before = contents(me.dir);
  await me.coach.revert();
  expect(contents(me.dir)).toEqual(green);
  await me.coach.undo();
  expect(contents(me.dir)).toEqual(before);
});

it('claims no green when a revert leaves the light red', async () => {
  const me = await learner({ name: null });
  const outside = folder({ 'answer.json': '1' });
  symlinkSync(outside, join(me.dir, 'data'), 'junction');
  await me.save({
    'spec/a.spec.ts': "it('reads', () => expect(require('../data/answer.json')).toBe(1));",
  });
  write(outside, { 'answer.json': '2' });
  const { said, check } = await me.coach.revert();
  expect([check.checked.verdict.light, said]).toEqual([
    'red',
    [expect.stringContaining('something else must have changed')],
  ]);
});

it('counts no run before the learner has written code', async () => {
  const { coach } = await learner();
  expect((await coach.check()).state.progress.lights).toEqual([]);
});

it('has nothing to revert to, or undo, at first', async () => {
  const { coach } = await learner();
  expect([(await coach.revert()).done, (await coach.undo()).done]).toEqual([false, false]);
});

onPosix('keeps links and executable files, and leaves what a link points to', async () => {
  const { me } = await withUncheckedWork();
  const outside = folder({ 'kept.txt': 'kept' });
  symlinkSync(outside, join(me.dir, 'src/link'));
  chmodSync(join(me.dir, SOURCE), 0o755);
  await me.coach.goTo('9');
  await me.coach.undo();
  expect([readlinkSync(join(me.dir, 'src/link')), read(outside, 'kept.txt')]).toEqual([
    outside,
    'kept',
  ]);
  expect(statSync(join(me.dir, SOURCE)).mode & 0o100).toBeTruthy();
});

it("commits each checked change with its light, and never to the learner's own repository", async () => {
  const me = await learner({ at: 7 });
  git(me.dir, 'init');
  await me.addTest(says(3, 'Fizz'));
  await me.save();
  expect(git(me.dir, '--git-dir=.kata/history', 'log', '-2', '--format=%s')).toBe(
    'red: three-is-fizz\ngreen: three-is-fizz',
  );
  expect(git(me.dir, 'count-objects')).toMatch(/^0 objects/);
  expect(git(me.dir, 'status', '--porcelain')).not.toMatch(/\.kata|node_modules/);
});

it.each([
  ['a state file that is cut short', { [STATE]: '{"format":1,"he' }],
  ['a state file of the wrong shape', { [STATE]: '{"format":1,"progress":7}' }],
  ['no state file', { [STATE]: null }],
  ['an empty branch file', { '.kata/history/refs/heads/main': '' }],
  ["a killed git's lock", { '.kata/history/refs/heads/main.lock': '' }],
])('recovers from %s', async (_, damage) => {
  const { me, before } = await withUncheckedWork();
  await me.coach.goTo('9');
  write(me.dir, damage);
  expect(await stepOf(me)).toBe(9);
  await me.coach.undo();
  expect(contents(me.dir)).toEqual(before);
});

it('keeps the code and the step when the history is gone', async () => {
  const { me, before } = await withUncheckedWork();
  write(me.dir, { '.kata/history': null });
  expect(kata(['status'], me.dir)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('step 04'),
    stderr: expect.stringContaining('history was damaged'),
  });
  expect(contents(me.dir)).toEqual(before);
});

it('refuses a newer format by name', async () => {
  const { dir } = await learner();
  write(dir, { [STATE]: { format: 2 } });
  expect(kata(['check'], dir)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has format 2'),
  });
  expect(read(dir, STATE)).toBe('{"format":2}');
});

onPosix('changes no file when the save cannot be written', async () => {
  const { me, before } = await withUncheckedWork();
  const full = spawnSync(
    'sh',
    ['-c', 'ulimit -f 0; trap "" XFSZ; exec "$@"', 'sh', process.execPath, bin, 'goto', '9'],
    { cwd: me.dir, encoding: 'utf8' },
  );
  expect([full.status, contents(me.dir), await stepOf(me)]).toEqual([2, before, 4]);
  expect(full.stderr).toMatch(/^kata: .*\n.*try again.\n$/);
});

it('finishes a goto whose write failed, once the cause is mended', async () => {
  const { me, before } = await withUncheckedWork();
  const obstacle = `${TESTS}/node_modules`;
  write(me.dir, { [TESTS]: null, [`${obstacle}/a`]: '' });
  await expect(me.coach.goTo('9')).rejects.toThrow('could not write your files');
  write(me.dir, { [obstacle]: null });
  expect(await me.save()).toMatchObject({ step: 9, light: 'green' });
  await me.coach.undo();
  expect(read(me.dir, SOURCE)).toBe(Buffer.from(before[SOURCE], 'latin1').toString());
});

it('loses nothing to kill -9 at random moments', async () => {
  for (const delay of fc.sample(fc.integer({ min: 0, max: 60 }), { seed: 9, numRuns: 12 })) {
    const { me, before } = await withUncheckedWork();
    const head = read(me.dir, '.kata/history/refs/heads/main');
    const command = startKata(['goto', '9'], me.dir);
    // The moments worth hitting are those just after the save.
    while (read(me.dir, '.kata/history/refs/heads/main') === head) await sleep(1);
    await sleep(delay);
    command.child.kill('SIGKILL');
    await command.ended;
    if ((await stepOf(me)) === 9) await me.coach.undo();
    expect([contents(me.dir), await stepOf(me)]).toEqual([before, 4]);
  }
});

it('lets commands that come at once take turns', async () => {
  const { me, before } = await withUncheckedWork();
  const commands = [['goto', '9'], ['goto', '12'], ['status']].map((args) =>
    startKata(args, me.dir),
  );
  expect(await Promise.all(commands.map(({ ended }) => ended))).toEqual([0, 0, 0]);
  await me.coach.undo();
  await me.coach.undo();
  expect(contents(me.dir)).toEqual(before);
});

it('survives a move, and a kata that is renumbered', async () => {
  const kataDir = smallKata();
  const me = await learner({ name: kataDir, at: 2 });
  const moved = join(folder(), 'moved');
  renameSync(me.dir, moved);
  renameSync(join(kataDir, TWO), join(kataDir, 'steps/01-greet-a-stranger'));
  renameSync(join(kataDir, ONE), join(kataDir, 'steps/02-greet-by-name'));
  expect(kataJson(['status'], moved)).toMatchObject({ step: 1, title: 'Greet a stranger' });
});
