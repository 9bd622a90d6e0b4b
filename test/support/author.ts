import { join } from 'node:path';
import { KataRunner } from '../../src/kata/kata-runner';
import { verifyKata } from '../../src/kata/verify/verify';
import { findKata } from '../../src/kata/node/catalogue';
import { writeKataFrom } from '../../src/authoring/node/from-history';
import { git, repository } from './commands';
import { folder, write } from './folders';
import { runner } from './runner';

export const [SOURCE, TESTS] = ['src/sign.ts', 'test/sign.test.ts'];

export const sign = (body) => ({
  [SOURCE]: `export function sign(n: number): string {\n  return ${body};\n}\n`,
});
export const says = (n, word) =>
  `it('says ${word} for ${n}', () => {\n  expect(sign(${n})).toBe('${word}');\n});\n`;
export const tests = (...all) => ({
  [TESTS]: ["import { sign } from '../src/sign';\n", ...all].join('\n'),
});
export const [PLUS, MINUS, ZERO] = [says(1, 'plus'), says(-1, 'minus'), says(0, 'zero')];
export const TWO_SIGNS = "n < 0 ? 'minus' : 'plus'";

export function commitAs(dir, subject, files) {
  write(dir, files);
  git(dir, 'add', '--all');
  git(dir, 'commit', '--allow-empty', '--message', subject);
}

/** A repository with a commit for each subject and its files. */
export function historyOf(commits, files = {}) {
  const dir = repository(files);
  for (const [subject, changes] of commits) commitAs(dir, subject, changes);
  return dir;
}

/** Makes a kata from a history, and verifies it. */
export async function kataFrom(source, name = 'made') {
  const dir = join(folder(), name);
  const leftOut = await writeKataFrom(source, dir, runner, { timeout: 60 });
  const kata = findKata(dir);
  return {
    dir,
    kata,
    leftOut: leftOut.map(({ subject, reason }) => `${subject}: ${reason}`),
    shape: kata.steps.map(
      (step) => `${step.name}: ${step.phases.map(({ kind }) => kind).join(' ')}`,
    ),
    breaches: await verifyKata(kata, new KataRunner(runner, kata, 60)),
  };
}
