import { hashRun, toProject } from '../../src/runner/project';

it('tells runs apart by their seed', () => {
  const { tests, source } = toProject('.', [], []);
  const hashes = [undefined, 0, 1, 1].map((seed) => hashRun({ tests: { ...tests, seed }, source }));
  expect(new Set(hashes).size).toBe(3);
});
