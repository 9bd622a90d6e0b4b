import { textFiles } from '../../src/common/files';
import { exportedNames, syntaxErrorLine } from '../../src/runner/syntax';

it.each([
  ['export class A {}\nexport default function b() {}', ['A', 'b']],
  ['export const a = 1, b = 2;\nconst c = 3;', ['a', 'b']],
  ['export interface A {}\nexport type B = A;\nexport enum C {}', ['A', 'B', 'C']],
  ['const a = 1;\nexport { a as b };', ['b']],
  ['// export class A {}\nconst a = `\nexport class B {}`;', []],
  ['export class {{', []],
])('finds the exports of %j', (text, names) => {
  expect(exportedNames(textFiles({ 'a.ts': text }))).toEqual(names);
});

it.each([
  ['a cast', 'const a = <number>b;', undefined],
  ['JSX', 'const a = <p>{b}</p>;', undefined],
  ['a slip', 'const a = 1;\nconst b = a + ;', 2],
  ['a slip after JSX', 'const a = <p>{b}</p>;\n\nconst c = a + ;', 3],
])('finds the line of a syntax error, if there is one, in %s', (_, text, line) => {
  expect(syntaxErrorLine(text)).toBe(line);
});
