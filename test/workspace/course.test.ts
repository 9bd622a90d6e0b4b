import { courseOf } from '../../src/workspace/course';
import { toyKata } from '../support/toy';

const kata = toyKata();

it.each([
  ['three', {}, 2],
  ['gone', { one: 'done' }, 2],
  ['gone', { one: 'done', three: 'skipped', six: 'done' }, 3],
])('puts a learner at "%s" with %j on step %i', (step, results, number) => {
  expect(courseOf(kata, { step, results } as never).step.number).toBe(number);
});
