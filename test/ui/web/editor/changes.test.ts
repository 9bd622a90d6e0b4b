import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { changesBetween, followLines } from '../../../../src/ui/web/editor/changes';

it('turns any text into any other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', '(', '😀') });
  const property = fc.property(text, text, (doc, wanted) => {
    const { state } = EditorState.create({ doc }).update({ changes: changesBetween(doc, wanted) });
    expect(state.doc.toString()).toBe(wanted);
  });
  fc.assert(property, { seed: 1 });
});

it.each([
  ['a\nb\nc', [1, 2, 3]],
  ['new\na\nb\nc', [2, 3, 4]],
  ['a\nchanged\nc', [1, 3]],
  ['', []],
])('follows three lines into %j', (after, lines) => {
  const items = [1, 2, 3].map((line) => ({ line }));
  expect(followLines(items, 'a\nb\nc', after).map(({ line }) => line)).toEqual(lines);
});
