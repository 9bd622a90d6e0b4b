import { join } from 'node:path';
import { findKata } from '../../src/kata/node/catalogue';
import { addAttempt } from '../../src/workspace/node/attempts';
import { ensureWorkspace } from '../../src/workspace/node/create';
import { kata, kataJson } from '../support/commands';
import { folder } from '../support/folders';
import { practiceIn } from '../support/practice';

async function begin(dir, name, options = {}) {
  await ensureWorkspace(dir, () => findKata(name), options);
  return practiceIn(dir, name);
}

it('suggests the first kata to a newcomer', () => {
  expect(kataJson(['list'])).toMatchObject({
    workspaces: [],
    next: { command: 'kata start --kata fizzbuzz' },
  });
});

it('shows each workspace around, and suggests the one last used', async () => {
  const dir = folder({ 'newer/.kata/state.json': { format: 99 } });
  await (await begin(join(dir, 'workspace'), 'fizzbuzz')).goTo(7);
  await begin(join(dir, 'my $5'), 'wallet', { open: true });
  const { stdout } = kata(['list'], dir);
  expect(stdout).toMatch(/fizzbuzz +At step 07, 0 of 14 steps done +workspace\n/);
  expect(stdout).toMatch(/wallet +0 of \d+ requirements done +my \$5\n/);
  expect(stdout).toMatch(/Carry on with .*: `kata start --workspace ["']my \$5["']`/);
});

it('suggests the next kata after a finish, and no attempt that was given up', async () => {
  const dir = folder();
  const [old, me] = [
    await begin(join(dir, 'a'), 'fizzbuzz'),
    await begin(join(dir, 'b'), 'fizzbuzz'),
  ];
  addAttempt(old.dir, me.dir);
  await me.goTo(14);
  await me.skip();
  await old.green();
  expect(kataJson(['list'], dir)).toMatchObject({
    workspaces: [
      { workspace: me.dir, kata: 'fizzbuzz', finished: true, attempt: 2 },
      { workspace: old.dir, step: 1, steps: 14, finished: false },
    ],
    next: { command: 'kata start --kata wallet' },
  });
});
