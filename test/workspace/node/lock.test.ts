import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withLock } from '../../../src/workspace/node/lock';
import { folder } from '../../support/folders';

it('lets one in at a time, though all find the same left-over ticket', async () => {
  const leftOver = `${process.pid}-left-over`;
  const dir = folder({ [leftOver]: '' });
  utimesSync(join(dir, leftOver), 0, 0);
  const moves = [];
  const work = async () => {
    moves.push('in');
    await sleep(30);
    moves.push('out');
  };
  await Promise.all([withLock(dir, work), withLock(dir, work), withLock(dir, work)]);
  expect(moves).toEqual(['in', 'out', 'in', 'out', 'in', 'out']);
});

it('lets go when the work fails, and leaves the folder that marks a workspace', async () => {
  const dir = join(folder(), 'locks');
  await expect(withLock(dir, () => Promise.reject(new Error('failed')))).rejects.toThrow('failed');
  expect(readdirSync(dir)).toEqual([]);
});

it('does not wait for an old ticket of its own that a stash has brought back', async () => {
  const restored = `${process.pid}-restored`;
  const dir = folder({ [restored]: '' });
  // It stays fresh for good, so that waiting for it would never end.
  utimesSync(join(dir, restored), new Date('2100'), new Date('2100'));
  await withLock(dir, () => undefined);
  expect(readdirSync(dir)).toEqual([]);
});
