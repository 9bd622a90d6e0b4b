import { kataFrom, MINUS, PLUS, says, sign, tests, TWO_SIGNS, ZERO } from '../../support/author';
import { contents, read } from '../../support/folders';
import { learner } from '../../support/learner';

async function practised(...saves) {
  const me = await learner({ name: null });
  for (const save of saves) await (typeof save === 'function' ? save(me.coach) : me.save(save));
  return me.dir;
}

it('finds the cycles among the slips, the repeated saves and the reverts', async () => {
  const source = await practised(
    { 'test/sign.test.ts': "it('says plus for 1', () => {});" },
    tests(PLUS),
    sign("''"),
    sign("'plus'"),
    tests(PLUS, PLUS.replace('plus for 1', 'minus for -1')),
    tests(PLUS, MINUS.replace('toBe', 'toBee')),
    tests(PLUS, MINUS.replace("'minus')", "'minsu')")),
    tests(PLUS, MINUS),
    sign('n <'),
    sign("n === -1 ? 'minus' : 'plus'"),
    sign("n > 0 ? 'minus' : 'plus'"),
    (coach) => coach.revert(),
    sign("n <= -1 ? 'minus' : 'plus'"),
    sign('1'),
    sign(TWO_SIGNS),
    tests(PLUS, MINUS, says(5, 'big')),
    (coach) => coach.revert(),
  );
  const before = contents(source, ['.kata', 'src', 'test']);
  const { dir, shape, leftOut, breaches } = await kataFrom(source);

  expect(shape).toEqual([
    '01-says-plus-for-1: red red green',
    '02-says-minus-for-1: red green refactor',
  ]);
  const step = 'steps/02-says-minus-for-1';
  expect(read(dir, `${step}/1-red/test/sign.test.ts`)).toContain(MINUS);
  expect(read(dir, `${step}/3-refactor/src/sign.ts`)).toContain(TWO_SIGNS);
  expect(leftOut).toEqual(
    expect.arrayContaining([
      'green: its new test asserts nothing yet',
      'green: its test was not finished yet',
      'red: its test was changed or gone before it passed',
      'red: it was taken back later',
      'green: a later save holds the same phase',
    ]),
  );
  expect(breaches).toEqual([]);
  expect(contents(source, ['.kata', 'src', 'test'])).toEqual(before);
});

it('keeps a refactoring that was made while the test was parked', async () => {
  const parked = tests(PLUS, ZERO.replace('it(', 'it.skip('));
  const { shape, breaches } = await kataFrom(
    await practised(
      tests(PLUS),
      sign("'plus'"),
      tests(PLUS, ZERO),
      parked,
      sign("n ? 'plus' : '?'"),
      sign("n ? 'plus' : ''"),
      tests(PLUS, ZERO),
      sign("n ? 'plus' : 'zero'"),
    ),
  );
  expect(shape[1]).toBe('02-says-zero-for-0: red refactor red green');
  expect(breaches).toEqual([]);
});

it('follows a goto back, an undo, and a start in the middle of a kata', async () => {
  const me = await learner({ at: 7 });
  const play = async (number) => {
    for (const phase of me.kata.steps[number - 1].phases) await me.copy(phase);
    await me.next();
  };
  for (const number of [7, 8, 9]) await play(number);
  await me.coach.goTo('2');
  await me.coach.undo();
  await me.coach.goTo('9');

  const { kata, shape, breaches, dir } = await kataFrom(me.dir);
  expect(shape).toEqual([
    '01-says-fizz-for-3: red green refactor',
    '02-says-fizz-for-6: red green refactor',
  ]);
  expect(read(dir, `steps/${kata.steps[0].name}/given/test/fizz-buzz.test.ts`)).toContain(
    'says 4 for 4',
  );
  expect(breaches).toEqual([]);
});
