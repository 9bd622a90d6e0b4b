import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Coach } from '../../src/coach/coach';
import { phaseFiles } from '../../src/kata/changes';
import { KataRunner } from '../../src/kata/kata-runner';
import { writeFiles } from '../../src/node/disk';
import { findKata } from '../../src/kata/node/catalogue';
import { ensureWorkspace } from '../../src/workspace/node/create';
import { folder, read, write } from './folders';
import { runner } from './runner';

export const [SOURCE, TESTS] = ['src/fizz-buzz.ts', 'test/fizz-buzz.test.ts'];
const runners = new Map();

/** A learner with a new workspace. `name` is a kata, or null for free practice. */
export async function learner({ name = 'fizzbuzz', at = 1, open = false } = {}) {
  const kata = name === null ? undefined : findKata(name);
  const dir = join(folder(), 'workspace');
  if (!runners.has(name)) runners.set(name, new KataRunner(runner, kata, 60));
  const coach = new Coach({
    workspace: await ensureWorkspace(dir, () => kata, { open }),
    kata,
    runner: runners.get(name),
  });
  await (at > 1 ? coach.goTo(String(at)) : coach.check());

  const summarise = (check) => {
    const report = coach.report(check);
    return { ...report, light: report.verdict.light, codes: report.advice.map(({ code }) => code) };
  };
  const save = async (files = {}) => {
    write(dir, files);
    return summarise(await coach.addIdleAdvice(await coach.check()));
  };
  return {
    dir,
    kata,
    coach,
    save,
    addTest: (code) => save({ [TESTS]: `${read(dir, TESTS)}\n${code}\n` }),
    copy(phase) {
      for (const side of ['src', 'test']) rmSync(join(dir, side), { recursive: true, force: true });
      writeFiles(dir, phaseFiles(phase));
      return save();
    },
    async next(options = {}) {
      const { check, ...outcome } = await coach.next(options);
      return { ...outcome, ...summarise(check) };
    },
  };
}

/** A FizzBuzz whose answer for n is an expression. */
export function game(answer) {
  return `export class FizzBuzz {
    generate(): string[] { return Array.from({ length: 100 }, (_, i) => i + 1).map((n) => ${answer}); }
  }`;
}

export const WHOLE_GAME = `export class FizzBuzz {
  constructor(private rules = new Map([[3, 'Fizz'], [5, 'Buzz'], [15, 'FizzBuzz']])) {}
  generate(): string[] {
    return Array.from({ length: 100 }, (_, i) => [...this.rules].findLast(([by]) => (i + 1) % by === 0)?.[1] ?? String(i + 1));
  }
}`;

export const IMPORT = "import { FizzBuzz } from '../src/fizz-buzz';\n";

export function says(n, word) {
  return `it('${n} gives ${word}', () => expect(new FizzBuzz().generate()[${n - 1}]).toBe('${word}'));\n`;
}
