import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';

/** False in a comment, a string or a number, where Enter must never take a completion. */
export function isInCode(state: EditorState, at: number): boolean {
  return !/Comment|String|RegExp|Number/.test(syntaxTree(state).resolveInner(at, -1).name);
}
