// TypeScript's help in the editor: errors as you type, completion, and types on hover.
import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { type Diagnostic, linter } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { type EditorView, hoverTooltip, type Tooltip } from '@codemirror/view';
import type { Files } from '../../../common/files';
import { element } from '../../../browser/dom';
import { type Language, textsOf } from '../../../runner/browser/language';
import { isInCode } from './is-in-code';
import { filesChanged } from './marks';

const WORD = /[\w$]*/;
const PAUSE_MS = 400;

export function typeScriptFor(path: string, language: Language, files: () => Files): Extension {
  // A language service that did not load is reported by the next run, and typing goes on.
  const quietly = <T>(asked: () => Promise<T>): Promise<T | undefined> | undefined =>
    files().has(path) ? asked().catch(() => undefined) : undefined;

  const lint = async ({ state }: EditorView): Promise<Diagnostic[]> => {
    const errors =
      (await quietly(() => language.ask('errors', textsOf(files()), path, path))) ?? [];
    const inside = (at: number): number => Math.min(at, state.doc.length);
    return errors.map(({ from, to, message }) => ({
      from: inside(from),
      to: inside(to),
      message,
      severity: 'error',
    }));
  };

  const complete = async (context: CompletionContext): Promise<CompletionResult | null> => {
    if (!isInCode(context.state, context.pos)) return null;
    const from = context.matchBefore(WORD)?.from ?? context.pos;
    const isAfterDot = context.state.sliceDoc(from - 1, from) === '.';
    if (from === context.pos && !isAfterDot && !context.explicit) return null;
    const found =
      (await quietly(() => language.ask('complete', textsOf(files()), path, context.pos))) ?? [];
    const options = found.map(({ label, kind, rank }) => ({
      label,
      detail: kind,
      sortText: rank + label,
    }));
    return { from, options, validFor: /^[\w$]*$/ };
  };

  const hover = async (_view: EditorView, at: number): Promise<Tooltip | null> => {
    const found = await quietly(() => language.ask('hover', textsOf(files()), path, at));
    if (!found) return null;
    const { from, to, signature, docs } = found;
    const dom = element('div', 'hover', element('code', '', signature), element('p', '', docs));
    return { pos: from, end: to, create: () => ({ dom }) };
  };

  return [
    linter(lint, {
      delay: PAUSE_MS,
      needsRefresh: ({ transactions }) => transactions.some((it) => it.annotation(filesChanged)),
    }),
    autocompletion({ override: [complete] }),
    hoverTooltip(hover),
  ];
}
