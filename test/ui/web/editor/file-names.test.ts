import { parseFileName } from '../../../../src/ui/web/editor/file-names';

it.each([
  ['price.ts', 'source', 'src/price.ts'],
  [' price.test.ts ', 'tests', 'test/price.test.ts'],
  ['.\\src\\my cafe\u0301.ts', 'tests', 'src/my café.ts'],
])('takes "%s" on the side of the %s for %s', (typed, side, path) => {
  expect(parseFileName(typed, side as never, [])).toBe(path);
});

it.each([
  ['', /a name and an ending/],
  ['/src/b.ts', /a name and an ending/],
  ['../b.ts', /cannot store/],
  ['src/what?.ts', /cannot store/],
  ['src/con.ts', /cannot store/],
  ['src/.hidden.ts', /hidden/],
  ['node_modules/b.ts', /hidden/],
  ['src/A.ts', /src\/a.ts is there already/],
  ['src/a.ts/b.ts', /there already/],
])('refuses "%s"', (typed, message) => {
  expect(() => parseFileName(typed, 'source', ['src/a.ts'])).toThrow(message);
});
