// A kata and a runner so small that a whole check takes a millisecond. A source is one expression
// of n, and each line of a test file is a test: `says(3, 'Fizz')`, or `outer(…)` for it.failing.
import { beginPractice } from '../../src/workspace/begin';
import { Coach } from '../../src/coach/coach';
import { textAt } from '../../src/common/files';
import { KataRunner } from '../../src/kata/kata-runner';
import { parseKata } from '../../src/kata/parse-kata';
import type { RunOptions } from '../../src/runner/test-runner';
import { withMark } from '../../src/runner/outer';
import { testFiles } from '../../src/runner/project';
import { toVerdict } from '../../src/runner/verdict';
import { memoryFolder, MemoryWorkspace } from './memory';
import { failing, passing, skipped } from './verdicts';

export const [TOY_SOURCE, TOY_TESTS] = ['src/say.ts', 'test/say.test.ts'];

export const toySource = (expression) => ({ [TOY_SOURCE]: `${expression};\n` });
export const toyTests = (...lines) => ({ [TOY_TESTS]: lines.map((it) => `${it};\n`).join('') });

export const toyRunner = {
  async run({ tests, source }, { signal }: RunOptions = {}) {
    signal?.throwIfAborted();
    const say = new Function('n', `return ${textAt(source.files, TOY_SOURCE)}`);
    const lines = testFiles(tests).flatMap((file) =>
      textAt(tests.files, file)
        .split('\n')
        .flatMap((text, index) => (text ? [{ file, line: index + 1, text }] : [])),
    );
    return toVerdict({ tests: lines.map((line) => runLine(line, say)) });
  },
};

function runLine({ file, line, text }, say) {
  const [, word, n, expected] = /^(\w+)\((\d+), '(.*)'\)/.exec(text);
  const test = { name: `${n} is ${expected}`, file, line, assertions: 1 };
  const received = String(say(Number(n)));
  if (word === 'skips') return skipped(test.name, test);
  if (word === 'outer')
    return withMark(runLine({ file, line, text: text.replace(word, 'says') }, say));
  if (received === expected) return passing(test.name, test);
  return failing(test.name, { ...test, message: `Expected: ${expected}\nReceived: ${received}` });
}

export const [ONE, THREE, SIX] = ["says(1, '1')", "says(3, 'Fizz')", "says(6, 'Fizz')"];
export const [ONLY_3, EVERY_3] = ["n === 3 ? 'Fizz' : n", "n % 3 ? n : 'Fizz'"];

const STEPS = {
  '01-one': { '1-red': ["''", ONE], '2-green': ['n', ONE] },
  '02-three': { '1-red': ['n', ONE, THREE], '2-green': [ONLY_3, ONE, THREE] },
  '03-six': {
    '1-red': [ONLY_3, ONE, THREE, SIX],
    '2-green': ["n % 3 === 0 ? 'Fizz' : n", ONE, THREE, SIX],
    '3-refactor': [EVERY_3, ONE, THREE, SIX],
  },
};

/** `edits` are new contents by path, or functions of the old. */
export function toyKata(edits = {}) {
  const rows = Object.keys(STEPS).map((name) => `| [${name}](steps/${name}/README.md) |\n`);
  const files = {
    'KATA.md': rows.join(''),
    'steps/kata.json': { format: 1, name: 'toy', title: 'Toy', teaches: 'little', minutes: 1 },
  };
  for (const [step, phases] of Object.entries(STEPS)) {
    const settings = { title: step, phases: {} };
    for (const [phase, [source, ...tests]] of Object.entries(phases)) {
      const name = tests.at(-1).replace(/says\((\d+), '(.*)'\)/, '$1 is $2');
      const fails = phase.endsWith('red') ? { test: name, message: 'Received' } : undefined;
      const hints = [`nudge ${phase}`, `way ${phase}`];
      settings.phases[phase] = { task: `Do ${phase}.`, file: TOY_SOURCE, hints, fails };
      for (const [path, text] of Object.entries({ ...toySource(source), ...toyTests(...tests) }))
        files[`steps/${step}/${phase}/${path}`] = text;
    }
    Object.assign(files, {
      [`steps/${step}/step.json`]: settings,
      [`steps/${step}/README.md`]: step,
    });
  }
  for (const [path, edit] of Object.entries(edits))
    files[path] = typeof edit === 'function' ? edit(files[path]) : edit;
  return parseKata(memoryFolder(files));
}

const bug = (description, replace) => ({ description, file: TOY_SOURCE, replace });

/** The edits that let the toy kata be played open. */
export const TOY_REQUIREMENTS = {
  'steps/open/README.md': `Write ${TOY_SOURCE}.`,
  'steps/open/requirements.json': {
    files: [TOY_SOURCE],
    requirements: [
      { name: 'numbers', title: 'Numbers', bugs: [bug('miscounts', { '? n': '? -n' })] },
      { name: 'fizz', title: 'Fizz', bugs: [bug('says Pop', { Fizz: 'Pop' })] },
    ],
  },
  'steps/open/checks/numbers.test.ts': `${ONE};\nsays(2, '2');\n`,
  'steps/open/checks/fizz.test.ts': `${THREE};\n${SIX};\n`,
};

/** A coach at the start of a step of the toy kata, or with 'open' in its place, in open practice. */
export async function toyPractice(
  step: number | 'open' = 2,
  kata = toyKata(TOY_REQUIREMENTS),
  more = {},
) {
  const workspace = new MemoryWorkspace(beginPractice(kata, { open: step === 'open' }).progress);
  const runner = { run: jest.fn(toyRunner.run) };
  const coach = new Coach({
    workspace,
    kata,
    runner: new KataRunner(runner, kata),
    ...more,
  } as never);
  await (step === 'open' ? coach.check() : coach.goTo(String(step)));
  const save = async (files) => {
    workspace.write(files);
    return coach.report(await coach.check());
  };
  return { coach, workspace, runner, save };
}
