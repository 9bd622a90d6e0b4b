import { textAt, textFiles } from '../../../src/common/files';
import { isGoalMet } from '../../../src/kata/goals/goals';
import { candidatesOf, toProject } from '../../../src/runner/project';
import { runner } from '../../support/runner';
import { failing, passing, ran } from '../../support/verdicts';

const projectOf = (texts) => toProject('.', candidatesOf(textFiles(texts)), []);

/** Here the one test passes while the source still holds the word LIVE. */
async function isMet(fact, texts) {
  const runCached = async (_tests, source) =>
    ran(textAt(source.files, 'src/a.ts').includes('LIVE') ? passing() : failing());
  const project = projectOf(texts);
  const judge = {
    runCached,
    verdict: await runCached(null, project.source),
    examples: () => project.tests,
  };
  return isGoalMet({ say: '', facts: [{ in: 'source', ...fact }] }, project, judge as never);
}

const IF = 'IfStatement';
const FUNCTION = 'FunctionDeclaration';

it.each([
  ['none is left', { select: IF, most: 0 }, '// if (a) b;', true],
  ['one is left', { select: IF, most: 0 }, 'if (a) b;', false],
  ['one is left in dead code', { select: IF, most: 0 }, 'function dead() { if (a) b; }', false],
  [
    'each function has one',
    { select: IF, each: FUNCTION, most: 1 },
    'function a() { if (a); }\nfunction b() { if (b); }',
    true,
  ],
  [
    'one function has two',
    { select: IF, each: FUNCTION, most: 1 },
    'function a() { if (a); if (b); }',
    false,
  ],
  [
    'a test needs the function',
    { select: FUNCTION, least: 1 },
    'function dead() {}\nfunction a() { LIVE; }',
    true,
  ],
  [
    'no test needs the function',
    { select: FUNCTION, least: 1 },
    'function dead() { 1; }\nLIVE;',
    false,
  ],
  [
    'a test needs one of two',
    { select: FUNCTION, least: 2 },
    'function dead() {}\nfunction a() { LIVE; }',
    false,
  ],
  ['a test needs the table', { select: 'ArrayExpression', least: 1 }, 'const a = [LIVE];', true],
  [
    'no test needs the table',
    { select: 'ArrayExpression', least: 1 },
    'const a = [1], b = LIVE;',
    false,
  ],
  ['the file cannot be parsed', { select: IF, most: 0 }, 'class {{', false],
  ['the examples pass', { examples: true }, 'LIVE;', true],
  ['the examples fail', { examples: true }, '', false],
])('judges a goal when %s', async (_, fact, source, met) => {
  expect(await isMet(fact, { 'src/a.ts': source })).toBe(met);
});

it.each([
  [{}, 'lib/b.ts', false],
  [{}, 'test/a.test.ts', true],
  [{}, 'jest.config.js', true],
  [{ in: 'tests' }, 'test/help.ts', false],
  [{ file: 'src/a.ts' }, 'src/b.ts', true],
])('with %j, minds an if in %s or not', async (where, path, met) => {
  expect(await isMet({ select: IF, most: 0, ...where }, { [path]: 'if (a);' })).toBe(met);
});

describe('code that the tests only load', () => {
  const TEST = "import { say } from '../src/a'; it('a', () => expect(say()).toBe('a'));";
  const TABLE = { select: 'ArrayExpression', least: 1 };

  it.each([
    ['a dead table', TABLE, "['a'].map(String); export const say = () => 'a';", false],
    ['a table read on load', TABLE, "const [w] = ['a'].sort(); export const say = () => w;", true],
    [
      'a dead function that is called',
      { named: 'make', least: 1 },
      "const make = () => ({ n: 1 }); const { n } = make(); export const say = () => 'a';",
      false,
    ],
    [
      'a function that makes the export',
      { named: 'make', least: 1 },
      "function make() { return { say: () => 'a' }; } export const { say } = make();",
      true,
    ],
  ])('is judged with %s', async (_, fact, source, met) => {
    const project = projectOf({ 'src/a.ts': source, 'test/a.test.ts': TEST });
    const runCached = (tests, source) =>
      runner.run({ tests, source }, { seconds: 60, types: false });
    const judge = { runCached, verdict: await runCached(project.tests, project.source) };
    const goal = { say: '', facts: [{ in: 'source', ...fact }] };
    expect(await isGoalMet(goal as never, project, judge as never)).toBe(met);
  });
});
