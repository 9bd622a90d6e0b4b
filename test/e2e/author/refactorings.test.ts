import { historyOf, kataFrom, PLUS, says, sign, tests, ZERO } from '../../support/author';
import { read } from '../../support/folders';

const FIRST = [
  ['red: one is plus', tests(PLUS)],
  ['green', sign("'plus'")],
];

it('makes a phase of each refactoring while a test is parked, and drafts their tasks', async () => {
  const { kata, shape, leftOut, breaches } = await kataFrom(
    historyOf([
      ...FIRST,
      ['red: zero is zero', tests(PLUS, ZERO)],
      ['Park', tests(PLUS, ZERO.replace('it(', 'it.skip('))],
      ['Branch', sign("n ? 'plus' : ''")],
      ['Slip', sign("n === 0 ? 'plus' : ''")],
      ['Turn', sign("n === 0 ? '' : 'plus'")],
      ['Back', tests(PLUS, ZERO)],
      ['green', sign("n === 0 ? 'zero' : 'plus'")],
    ]),
  );
  expect(shape[1]).toBe('02-zero-is-zero: red refactor refactor red green');
  expect(kata.steps[1].phases.map(({ task }) => task)).toEqual([
    'TODO: Write a test: says zero for 0',
    'TODO: Park the test, and reshape on green.',
    'TODO: Keep the test parked, and reshape on green.',
    'TODO: Bring the parked test back.',
    'TODO: Make the test pass.',
  ]);
  expect(leftOut).toEqual([
    'Park: it only parks a test',
    'Slip: it fails in the middle of a refactoring',
  ]);
  expect(breaches).toEqual([]);
});

it('begins a step that only refactors at the label step:', async () => {
  const { shape, breaches } = await kataFrom(
    historyOf([
      ...FIRST,
      ['Step-by-step tidying', sign('`plus`')],
      ['step: Spell it out', sign("'pl' + 'us'")],
      ['refactor: Join it', sign("['pl', 'us'].join('')")],
    ]),
  );
  expect(shape).toEqual([
    '01-one-is-plus: red green refactor',
    '02-spell-it-out: refactor refactor',
  ]);
  expect(breaches).toEqual([]);
});

it('marks the bug that a test which passes at once still needs', async () => {
  const { dir, kata } = await kataFrom(
    historyOf([...FIRST, ['more', tests(PLUS, says(2, 'plus'))]]),
  );
  const lessons = kata.steps.map(({ name }) => read(dir, `steps/${name}/README.md`));
  expect(lessons.map((it) => /^TODO:.*bugs\//m.test(it))).toEqual([false, true]);
});
