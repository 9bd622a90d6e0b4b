// Something of the learner's own must not blind the coach to the rest of their work.
import { game, learner, says, SOURCE, TESTS } from '../../support/learner';

const SIZE = 'export const SIZE = 100;\n';
const USES_SIZE = `import {
  FizzBuzz,
  SIZE,
} from '../src/fizz-buzz';

it('counts', () => {
  expect(new FizzBuzz().generate()).toHaveLength(SIZE);
});
`;
const HELPER = {
  'src/twice.ts': 'export const twice = (n: number): number => 2 * n;',
  'test/twice.test.ts':
    "import { twice } from '../src/twice';\nit('doubles', () => expect(twice(1)).toBe(2));",
};

it('finds a false test beside one that uses their own constant', async () => {
  const me = await learner({ at: 7 });
  const report = await me.save({
    [SOURCE]: SIZE + game('`${n}`'),
    [TESTS]: USES_SIZE + says(3, 'Fiz'),
  });
  expect(report).toMatchObject({
    phase: 'red',
    codes: ['wrong-expectation'],
    notes: [expect.stringMatching(/^"counts" cannot run/)],
  });
});

it('calls no test false when a shared helper uses their constant', async () => {
  const me = await learner({ at: 7 });
  const shared = `${USES_SIZE}const last = () => new FizzBuzz().generate()[SIZE - 3];\nit('ends', () => expect(last()).toBe('98'));`;
  expect((await me.save({ [SOURCE]: SIZE + game('`${n}`'), [TESTS]: shared })).codes).toEqual([]);
});

it('takes a compile error for the red in a file that uses their constant', async () => {
  const me = await learner({ at: 14 });
  const rules =
    "it('takes rules', () => expect(new FizzBuzz(new Map([[1, 'One']])).generate()[0]).toBe('One'));";
  expect(
    (await me.save({ [SOURCE]: SIZE + game('`${n}`'), [TESTS]: USES_SIZE + rules })).phase,
  ).toBe('green');
});

it("does not take their helper's test for the step's test", async () => {
  const me = await learner({ at: 7 });
  expect((await me.save(HELPER)).phase).toBe('red');
  await me.next({ skip: true });
  expect(await me.save({ [SOURCE]: game("(n % 3 ? `${n}` : 'Fizz')") })).toMatchObject({
    phase: 'red',
    codes: ['never-red'],
  });
  expect((await me.next()).done).toBe(false);
});

it('calls no test of their own module wrong in JavaScript, where no type tells', async () => {
  const me = await learner({ at: 7 });
  const report = await me.save({
    'src/twice.js': 'exports.twice = (n) => 2 * n;',
    'test/twice.test.js':
      "const mine = require('../src/twice');\nit('doubles', () => expect(mine.twice(1)).toBe(2));",
  });
  expect(report.codes).toEqual([]);
});
