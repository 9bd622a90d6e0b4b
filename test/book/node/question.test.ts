import { questionFor } from '../../../src/book/node/question';

it.each([
  'Make it pass for any spare.',
  'Export add, and make the test for 2 pass.',
  'Get back to green by the shortest way.',
])('asks for no light that the task has named: %s', (task) => {
  expect(questionFor(task)).toBe('Will this do it?');
});

it.each(['Test that 3 is Fizz.', 'Make a list. See the test both fail and pass.'])(
  'asks for the light after: %s',
  (task) => {
    expect(questionFor(task)).toBe('Which light will it be?');
  },
);
