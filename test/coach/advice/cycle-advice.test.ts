import { read } from '../../support/folders';
import { learner } from '../../support/learner';

it('names the file that a test cannot run, and does not suggest expecting its error', async () => {
  const me = await learner({ name: 'car-park' });
  const test = read(me.kata.steps[0].phases.at(-1).dir, 'test/car-park.test.ts');
  const { advice } = await me.save({
    'test/car-park.test.ts': test.replace('new Date()', "new Date('2020-01-01T09:00Z')"),
  });
  expect(advice).toMatchObject([
    { message: expect.stringMatching(/reached src\/gateway.ts, .* a double in its place\.$/) },
  ]);
});
