import { javascript } from '@codemirror/lang-javascript';
import { EditorState } from '@codemirror/state';
import { isInCode } from '../../../../src/ui/web/editor/is-in-code';

it.each([
  ['expect(a).toB|', true],
  ['`${ans|}`', true],
  ["it('says Fi|')", false],
  ['`says Fi|`', false],
  ['// a not|', false],
  ['/* a not| */', false],
  ['toBe(10|)', false],
  ['toBe(1.|)', false],
])('takes %s for a place to complete: %s', (text, isCode) => {
  const doc = text.replace('|', '');
  const state = EditorState.create({ doc, extensions: javascript({ typescript: true }) });
  expect(isInCode(state, text.indexOf('|'))).toBe(isCode);
});
