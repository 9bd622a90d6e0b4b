import { describeUnwritten, findUnwritten } from '../../src/authoring/prose';
import { toyKata } from '../support/toy';

it('counts the marks in prose, and not those in code', () => {
  const lesson = 'TODO: one\n\n```ts sketch\n// TODO: code\n```\n\nTODO: two';
  const unwritten = findUnwritten(toyKata({ 'steps/02-three/README.md': lesson }));
  expect(unwritten).toEqual([{ file: 'steps/02-three/README.md', marks: 2 }]);
  expect(describeUnwritten(unwritten)).toEqual([
    'Still to write: 2 places marked TODO: in 1 file.',
  ]);
});

it('says nothing of a kata that is written', () => {
  expect(describeUnwritten(findUnwritten(toyKata()))).toEqual([]);
});
