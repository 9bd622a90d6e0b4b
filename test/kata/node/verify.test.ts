import { KataRunner } from '../../../src/kata/kata-runner';
import { verifyKata } from '../../../src/kata/verify/verify';
import { findKata } from '../../../src/kata/node/catalogue';
import { kata } from '../../support/commands';
import { contents } from '../../support/folders';
import { runner } from '../../support/runner';
import { adding, ONE, replacing, setting, smallKata, TWO } from '../../support/small-kata';

const remembering = new KataRunner(runner, undefined, 30);
const [TEST, SOURCE] = ['test/greet.test.ts', 'src/greet.ts'];
const strangerTest = /it\('greets a stranger.*/s;
const original = contents(smallKata(), ['.']);

async function breaches(edits) {
  const found = await verifyKata(findKata(smallKata(edits)), remembering);
  return found.map(({ step, phase, rule }) =>
    [step?.slice(0, 2), phase, rule].filter(Boolean).join(' '),
  );
}

it('finds nothing wrong with the kata of `kata new`', async () => {
  expect(await breaches({})).toEqual([]);
});

it('reads a kata saved with CRLF and a BOM', async () => {
  const windows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
  expect(
    await breaches(Object.fromEntries(Object.keys(original).map((path) => [path, windows]))),
  ).toEqual([]);
});

const blunt = { [`${TWO}/bugs/blunt/${SOURCE}`]: original[`${ONE}/2-green/${SOURCE}`] };
const bothKnowStrangers = {
  [`${ONE}/2-green/${SOURCE}`]: replacing('{\n', "{\n  if (!name) return 'Hello, stranger!';\n"),
};

it.each([
  [
    'a red that passes',
    { [`${TWO}/1-red/${SOURCE}`]: original[`${TWO}/2-green/${SOURCE}`], [`${TWO}/README.md`]: '' },
    '02 1-red red-fails',
  ],
  [
    'a red with another message',
    { [`${TWO}/step.json`]: replacing('Hello, !', 'Bye') },
    '02 1-red red-fails',
  ],
  [
    'a red in another test',
    { [`${TWO}/step.json`]: replacing('"test": "greets a', '"test": "meets a') },
    '02 1-red red-fails',
  ],
  [
    'a red with a second failure',
    { [`${TWO}/1-red/${TEST}`]: replacing('world!', 'moon!') },
    '02 1-red red-fails',
  ],
  [
    'a red with another error code',
    { [`${ONE}/step.json`]: replacing('TS2307', 'TS2304') },
    '01 1-red red-fails',
  ],
  [
    'a red with a second compile error',
    { [`${ONE}/1-red/${TEST}`]: adding("export const n: number = '';") },
    '01 1-red red-fails',
  ],
  [
    'a green that fails',
    { [`${TWO}/2-green/${SOURCE}`]: replacing('${name}', '${name}?') },
    '02 2-green phase-passes',
  ],
  [
    'a refactor with a type error',
    { [`${TWO}/3-refactor/${SOURCE}`]: adding("const n: number = '';") },
    '02 3-refactor phase-passes',
  ],
  [
    'a green that drops a test',
    { [`${TWO}/2-green/${TEST}`]: replacing(strangerTest, '') },
    '02 2-green green-keeps-tests',
  ],
  [
    'a green that skips a test',
    { [`${TWO}/2-green/${TEST}`]: replacing("it('greets a", "it.skip('greets a") },
    '02 2-green green-keeps-tests',
  ],
  [
    'a refactor that changes behaviour',
    {
      [`${TWO}/2-green/${SOURCE}`]: replacing('{\n', "{\n  if (name === 'x') return '';\n"),
      [`${TWO}/2-green/${TEST}`]: adding("it('is quiet', () => expect(greet('x')).toBe(''));"),
    },
    '02 3-refactor refactor-keeps-behaviour',
  ],
  ['a step that adds nothing', bothKnowStrangers, '02 3-refactor adds-behaviour'],
  [
    'a step that adds more than it says',
    { ...blunt, [`${TWO}/step.json`]: setting({ addsBehaviour: false }) },
    '02 3-refactor adds-behaviour',
  ],
  [
    'a test that a later step makes false',
    {
      [`${ONE}/2-green/${TEST}`]: adding(
        "it('is blunt', () => expect(greet('')).toBe('Hello, !'));",
      ),
      [`${TWO}/step.json`]: setting({ drops: ['is blunt'] }),
    },
    '01 2-green stays-true',
  ],
  [
    'a check that its source fails',
    { [`${ONE}/checks/a.test.ts`]: original[`${TWO}/2-green/${TEST}`] },
    '01 2-green checks-pass',
  ],
  ['a check that never runs', { [`${ONE}/checks/a.ts`]: 'export {};' }, '01 2-green checks-pass'],
  [
    'a bug that is not caught',
    { [`${ONE}/bugs/subtle/${SOURCE}`]: "export const greet = () => 'Hello, world!';" },
    '01 2-green bugs-caught',
  ],
  [
    'a bug that cannot run',
    { [`${ONE}/bugs/broken/${SOURCE}`]: 'export const = ;' },
    '01 2-green bugs-caught',
  ],
  [
    'a quote that has drifted',
    { [`${TWO}/README.md`]: replacing("name === ''", '!name') },
    '02 lesson-quotes',
  ],
  [
    'a failure that has drifted',
    { [`${TWO}/README.md`]: replacing('Received: "Hello', 'Received: "Hi') },
    '02 lesson-quotes',
  ],
  [
    'a quote that names no file',
    { [`${TWO}/README.md`]: adding('\n```ts\nconst a = 1;\n```\n') },
    '02 lesson-quotes',
  ],
  [
    'a heading with the wrong number',
    { [`${TWO}/README.md`]: replacing('Step 02', 'Step 03') },
    '02 3-refactor lesson-heading',
  ],
  [
    'a first step with a red and no bug',
    { [`${ONE}/bugs`]: null, [`${ONE}/step.json`]: setting({ bugs: {} }) },
    '01 1-red red-checked',
  ],
  [
    'a break with a red and no bug',
    { [`${TWO}/step.json`]: setting({ breaks: true }) },
    '02 1-red red-checked',
  ],
  [
    'a break whose bug the earlier tests catch',
    {
      [`${TWO}/step.json`]: setting({ breaks: true }),
      [`${TWO}/bugs/mute/${SOURCE}`]: "export const greet = () => '';",
    },
    '02 1-red red-checked',
  ],
  ['a table with a wrong title', { 'KATA.md': replacing('[Greet by name]', '[Greet]') }, 'table'],
  ['a table that lacks a step', { 'KATA.md': replacing(/.*02-greet.*\n/, '') }, 'table'],
  [
    'a table with a step too many',
    { 'KATA.md': adding('| [More](steps/03-more/README.md) | more |\n') },
    'table',
  ],
])('refuses %s, and nothing else', async (_, edits, breach) => {
  expect(await breaches(edits)).toEqual([breach]);
});

it.each([{ addsBehaviour: false }, { breaks: true }])(
  'takes a step whose tests pass before it, given %j',
  async (fields) => {
    const edits = {
      ...bothKnowStrangers,
      ...blunt,
      [`${TWO}/step.json`]: setting(fields),
    };
    expect(await breaches(edits)).toEqual([]);
  },
);

it('names the step, the phase and the rule, and exits 1', () => {
  const { status, stdout } = kata([
    'verify',
    '--kata',
    smallKata({ [`${TWO}/2-green/${TEST}`]: replacing(strangerTest, '') }),
  ]);
  expect(stdout).toContain('02-greet-a-stranger/2-green [green-keeps-tests]');
  expect(status).toBe(1);
});
