import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { kata, kataJson } from '../support/commands';
import { folder, read, write } from '../support/folders';

it('gives open practice a workspace of its own, and leaves the steps alone', () => {
  const top = folder();
  kata(['start'], top);
  write(top, { 'workspace/src/mine.ts': 'export {};' });
  const { stdout } = kata(['start', '--open'], top);
  expect(stdout.replace(/\s+/g, ' ')).toMatch(
    /Count from 1 to 100.*Run them in workspace-fizzbuzz-open/,
  );
  expect(kataJson(['status'], join(top, 'workspace-fizzbuzz-open'))).toMatchObject({
    step: null,
    requirements: expect.arrayContaining([{ title: 'There are 100 answers', state: 'open' }]),
  });
  expect(kata(['start', '--open', '--workspace', 'workspace'], top).stderr).toContain(
    'is not for open practice',
  );
  expect(kataJson(['status'], top).step).toBe(1);
  expect(read(top, 'workspace/src/mine.ts')).toBe('export {};');
});

it.each([
  [['--open', '--kata', 'cat'], 'cat has no requirements'],
  [['--open', '--free'], 'cannot go with --open'],
  [['--with', 'speed'], 'no constraint "speed"'],
  [['--with', 'none', '--with', 'tcr'], '"none" cannot go with'],
])('refuses %j, and makes no workspace', (flags, why) => {
  const top = folder();
  expect(kata(['start', ...flags], top)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(why),
  });
  expect(readdirSync(top)).toEqual([]);
});
