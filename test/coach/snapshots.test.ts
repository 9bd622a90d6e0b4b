import { read } from '../support/folders';
import { learner } from '../support/learner';

it('says so when an approved value differs at each run', async () => {
  const me = await learner({ name: null });
  const approving = async (value) => {
    await me.save({ 'test/a.test.ts': `it('a', () => expect(${value}).toMatchInlineSnapshot());` });
    return (await me.coach.approve()).said.join(' ');
  };
  expect(await approving('Math.random()')).toContain('differs at each run');
  expect(await approving('1')).not.toContain('differs at each run');
});

it('offers no approval of a snapshot that a refactoring has broken', async () => {
  const me = await learner({ name: 'car-park', at: 9 });
  const code = read(me.dir, 'src/car-park.ts');
  const report = await me.save({ 'src/car-park.ts': code.replace('RIVERSIDE', 'SEASIDE') });
  expect(report).toMatchObject({
    action: 'go-back',
    moves: expect.not.arrayContaining(['approve']),
  });
});
