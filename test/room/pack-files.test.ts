import { textFiles } from '../../src/common/files';
import { toTree } from '../../src/common/tree';
import { jsonBytes, packFiles } from '../../src/room/pack-files';
import { roomLimits } from '../../src/room/protocol';

it('packs thousands of files into one request, smallest first', () => {
  const many = Array.from({ length: 9000 }, (_, index) => [`test/${index}.txt`, '"'.repeat(99)]);
  const packed = packFiles(
    toTree(textFiles({ ...Object.fromEntries(many), 'src/a.ts': 'a', 'src/b.bin': '\0' })),
  );
  expect(packed.slice(0, 2)).toEqual([
    { path: 'src/a.ts', text: 'a' },
    { path: 'src/b.bin', text: null },
  ]);
  expect(jsonBytes(packed)).toBeLessThan(roomLimits.requestBytes * 0.9);
});

it('lets no data crowd the code out of a request', () => {
  const files = textFiles({ 'data.csv': 'x'.repeat(100_000), 'src/a.ts': 'x'.repeat(150_000) });
  const withText = packFiles(toTree(files)).filter(({ text }) => text !== null);
  expect(withText.map(({ path }) => path)).toEqual(['src/a.ts']);
});
