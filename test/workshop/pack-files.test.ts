import { textFiles } from '../../src/core/files';
import { toTree } from '../../src/core/tree';
import { packFiles } from '../../src/workshop/room/learner/pack-files';

it('lets no data crowd the code out of a request', () => {
  const files = textFiles({ 'data.csv': 'x'.repeat(100_000), 'src/a.ts': 'x'.repeat(150_000) });
  const withText = packFiles(toTree(files)).filter(({ text }) => text !== null);
  expect(withText.map(({ path }) => path)).toEqual(['src/a.ts']);
});
