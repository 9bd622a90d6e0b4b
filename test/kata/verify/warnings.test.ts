import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { KataRunner } from '../../../src/kata/kata-runner';
import { findKata } from '../../../src/kata/node/catalogue';
import { checkFormat } from '../../../src/kata/verify/format';
import { findWarnings } from '../../../src/kata/verify/warnings';
import { runner } from '../../support/runner';
import { replacing, setting, smallKata, TWO } from '../../support/small-kata';

const CHECK = `${TWO}/checks/greet.generated.test.ts`;
const check = (body) => `import { greet } from '../src/greet'; ${body}`;
const greets = (name) => `expect(greet(${name})).toContain('Hello')`;

async function warningsOf(edits) {
  const kata = findKata(smallKata(edits));
  const warnings = await findWarnings(kata, new KataRunner(runner, kata, 60));
  return warnings.map(({ code }) => code);
}

it.each([
  ['compares on generated inputs', {}, []],
  [
    'compares through a helper',
    {
      'steps/checks/any-name.ts': "export const load = () => require('./compare');",
      [CHECK]: "import { load } from './any-name'; it('a', () => expect(load()).toBeDefined());",
    },
    [],
  ],
  ['skips that check', { [CHECK]: replacing("it('", "it.skip('") }, ['unchecked']],
  ['has more examples', { [CHECK]: check(`it('a', () => ${greets("'a'")});`) }, ['unchecked']],
  [
    'loops over a range',
    { [CHECK]: check(`it('a', () => { for (let n = 0; n < 100; n++) ${greets('`${n}`')}; });`) },
    [],
  ],
  [
    'takes no input',
    {
      [CHECK]: "it('a', () => {});",
      [`${TWO}/3-refactor/src/greet.ts`]:
        'const say = (a) => a; export const greet = () => say(1);',
    },
    [],
  ],
])('a kata that %s gets the warnings that it should', async (_, edits, codes) => {
  expect(await warningsOf(edits)).toEqual(codes);
});

it('names all that a kata of format 1 may not use', () => {
  const dir = smallKata({ 'steps/kata.json': setting({ format: 1 }) });
  expect(checkFormat(findKata(dir))).toEqual([
    expect.stringMatching(/^steps\/checks\/ needs "format": 2/),
    expect.stringMatching(/^a question needs/),
    expect.stringMatching(/^a fact other than/),
  ]);
  rmSync(join(dir, 'steps/checks'), { recursive: true });
  expect(checkFormat(findKata(dir))).toHaveLength(2);
});
