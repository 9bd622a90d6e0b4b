import { limits } from '../../src/runner/limits';
import { hashRun, toProject } from '../../src/runner/project';

it('tells runs apart by their seed', () => {
  const { tests, source } = toProject('.', [], []);
  const hashes = [undefined, 0, 1, 1].map((seed) => hashRun({ tests: { ...tests, seed }, source }));
  expect(new Set(hashes).size).toBe(3);
});

it('names the first file that is past the limit on their number', () => {
  const found = Array.from({ length: limits.files + 1 }, (_, n) => ({
    path: `src/${n}.ts`,
    size: 0,
    read: () => new Uint8Array(),
  }));
  expect(toProject('.', found, []).source.overLimit).toMatchObject({
    file: `src/${limits.files}.ts`,
  });
});
