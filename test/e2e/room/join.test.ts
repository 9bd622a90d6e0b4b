// A terminal pair's way into a room, by the commands that it is shown.
import { execFileSync } from 'node:child_process';
import { existsSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { environment, eventually, onPosix } from '../../support/commands';
import { write } from '../../support/folders';
import { commandIn, newLaptop, runPrinted } from '../../support/printed';
import {
  ask,
  cards,
  cleanUp,
  kata,
  newFolder,
  readLog,
  type ServedRoom,
  serveRoom,
} from '../../support/room';

let host: ServedRoom;
beforeEach(async () => void (host = await serveRoom()));
afterEach(cleanUp);

/** A command waits only a moment for the host, so on a busy machine it may take another. */
const hears = (dir, command, words) =>
  eventually(async () => {
    const said = await runPrinted(dir, command);
    expect(said).toContain(words);
    return said;
  });

onPosix('runs as printed each command from the join page to leaving', async () => {
  const dir = newLaptop();
  const [, fromPage] = /<code id="command">(.*?)</.exec((await ask(host.join)).body);
  const unasked = await runPrinted(dir, fromPage);
  expect(unasked).toMatch(/as "Pair 1".*room is on tiny.*with your rights/);
  expect(existsSync(join(dir, 'workspace-tiny'))).toBe(false);

  const taken = await runPrinted(dir, commandIn(unasked, 'join --yes'));
  expect(taken).toContain('with your rights');
  await ask(`${host.coach}/call`, { kata: 'tiny', step: 2 });
  await ask(`${host.coach}/constraint`, { constraint: 'tcr' });
  const called = await hears(dir, commandIn(taken, 'start'), 'calls everyone to step 02');
  expect(await runPrinted(dir, commandIn(called, 'goto'))).toContain('The second');
  expect(await runPrinted(dir, commandIn(called, 'start --with'))).toContain('The second');

  await ask(`${host.coach}/kata`, { kata: 'wallet' });
  const moved = await hears(dir, commandIn(taken, 'start'), 'moves on to wallet');
  const followed = await runPrinted(dir, commandIn(moved, 'join'));
  await hears(dir, commandIn(followed, 'start'), 'offers tcr');
  expect(await cards(host)).toMatchObject([{ seat: 1, name: 'Pair 1', kata: 'wallet' }]);

  await runPrinted(dir, commandIn(followed, 'join --leave'));
  expect(await cards(host)).toEqual([]);
  expect(await runPrinted(dir, 'npx kata check')).not.toContain('Room');
});

it('keeps the seat in the next kata, and sends no folder of the learner’s own', async () => {
  const dir = newFolder();
  await kata(dir, 'join', host.join, '--name=Pair 1', '--yes');
  await kata(dir, 'start', '--free', '--workspace=private');
  expect(existsSync(join(dir, 'private/.kata/room.json'))).toBe(false);
  expect((await kata(dir, 'start', '--kata=wallet')).stdout).toContain('You keep your seat');
  write(dir, { 'workspace-wallet/test/a.test.ts': "it('adds', () => expect(1).toBe(2));" });
  await eventually(async () => {
    await kata(dir, 'check', '--kata=wallet');
    expect(await cards(host)).toMatchObject([{ seat: 1, kata: 'wallet', lights: ['red'] }]);
  });
  expect((await ask(`${host.coach}/seats/1`)).body).toMatch(
    /Failed: adds[^]*Expected: 2\n[^]*Received: 1/,
  );
  expect(readLog(host)).not.toContain('"kata":null');
});

it('leaves behind the seat of a workshop that is long over', async () => {
  const dir = newFolder();
  await kata(dir, 'join', host.join, '--yes');
  utimesSync(join(dir, 'workspace/.kata/room.json'), 1, 1);
  await kata(dir, 'start', '--kata=wallet');
  expect(existsSync(join(dir, 'workspace-wallet/.kata/room.json'))).toBe(false);
});

it('tells a pair that its seat was removed, and seats it again', async () => {
  const dir = newFolder();
  await kata(dir, 'join', host.join, '--name=Window', '--yes');
  await ask(`${host.coach}/seats/1/remove`, {});
  await eventually(async () => expect((await kata(dir, 'check')).stdout).toContain('no seat'));
  await kata(dir, 'join');
  expect(await cards(host)).toMatchObject([{ seat: 1, name: 'Window', kata: 'tiny' }]);
});

onPosix(
  'asks in a terminal for a name and for consent, and raises a hand in the watch',
  async () => {
    const dir = newLaptop();
    const tmux = (...args) =>
      execFileSync('tmux', ['-u', '-L', `room-${process.pid}`, '-f', '/dev/null', ...args], {
        env: environment(),
        encoding: 'utf8',
      });
    const sees = (words) =>
      eventually(() => expect(tmux('capture-pane', '-p', '-J')).toContain(words));
    const script = `npx kata join ${host.join} && npx kata start`;
    tmux('new-session', '-d', '-x', '80', '-y', '24', '-c', dir, 'sh', '-c', script);
    try {
      await sees('What name');
      tmux('send-keys', 'Window', 'Enter');
      await sees('Take it?');
      expect(existsSync(join(dir, 'workspace'))).toBe(false);
      tmux('send-keys', 'y', 'Enter');
      await sees('Press ! to raise a hand');
      tmux('send-keys', '!');
      await eventually(async () =>
        expect(await cards(host)).toMatchObject([
          { name: 'Window', kata: 'tiny', handSince: expect.any(Number) },
        ]),
      );
      await sees('Your hand is up');
      await ask(`${host.coach}/seats/1/lower`, {});
      await sees('Press ! to raise a hand');
    } finally {
      tmux('kill-server');
    }
  },
);
