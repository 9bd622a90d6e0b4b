import { textFiles } from '../../src/common/files';
import { exportedNames } from '../../src/runner/syntax';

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
