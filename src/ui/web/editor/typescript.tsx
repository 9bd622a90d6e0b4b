// TypeScript's help in the editor: errors as you type, their quick fixes, completion, and types on hover.
import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { type Diagnostic, linter } from '@codemirror/lint';
import { Annotation, type Extension } from '@codemirror/state';
import { EditorView, hoverTooltip, type Tooltip } from '@codemirror/view';
import { render } from 'preact';
import { type Language, textsOf } from '../../../runner/browser/language';
import type { Cursor, Texts } from '../../../runner/browser/protocol';
import type { Practice } from '../practice';
import { isInCode } from './is-in-code';

/** What the page does for a click in an editor. */
export interface EditorCommands {
  fix(title: string, cursor: Cursor): void;
  goToDefinition(cursor: Cursor): void;
}

interface Host {
  practice: Practice;
  language: Language;
  commands: EditorCommands;
  sourcePath(): string;
}

const WORD = /[\w$]*/;
const PAUSE_MS = 400;

const filesChanged = Annotation.define<true>();

/** A change to another file may make or mend an error in this one. */
export function recheck(view: EditorView): void {
  view.dispatch({ annotations: filesChanged.of(true) });
}

export function typeScriptFor(path: string, host: Host): Extension {
  return [
    linter((view) => lint(path, host, view), {
      delay: PAUSE_MS,
      needsRefresh: ({ transactions }) => transactions.some((it) => it.annotation(filesChanged)),
    }),
    autocompletion({ override: [(context) => complete(path, host, context)] }),
    hoverTooltip((_view, at) => hover(path, host, at)),
    EditorView.domEventHandlers({
      click({ ctrlKey, metaKey }, { state }) {
        if (ctrlKey || metaKey)
          host.commands.goToDefinition(cursorAt(path, host, state.selection.main.head));
      },
    }),
  ];
}

async function lint(path: string, host: Host, { state }: EditorView): Promise<Diagnostic[]> {
  if (host.practice.isLightSecret.value) return [];
  const errors = await quietly(path, host, (texts) =>
    host.language.ask('errors', texts, path, host.sourcePath()),
  );
  const inside = (at: number): number => Math.min(at, state.doc.length);
  return (errors ?? []).map(({ from, to, message, fixes }) => ({
    from: inside(from),
    to: inside(to),
    message,
    severity: 'error',
    actions: fixes.map((name) => ({
      name,
      apply: (_view, at) => host.commands.fix(name, cursorAt(path, host, at)),
    })),
  }));
}

async function complete(
  path: string,
  host: Host,
  context: CompletionContext,
): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  if (!isInCode(state, pos)) return null;
  const from = context.matchBefore(WORD)?.from ?? pos;
  const isAfterDot = state.sliceDoc(from - 1, from) === '.';
  if (from === pos && !isAfterDot && !explicit) return null;
  const found = await quietly(path, host, (texts) =>
    host.language.ask('complete', texts, path, pos),
  );
  const options = (found ?? []).map(({ label, kind, rank }) => ({
    label,
    detail: kind,
    sortText: rank + label,
  }));
  return { from, options, validFor: /^[\w$]*$/ };
}

async function hover(path: string, host: Host, at: number): Promise<Tooltip | null> {
  const found = await quietly(path, host, (texts) => host.language.ask('hover', texts, path, at));
  if (!found) return null;
  const dom = document.createElement('div');
  render(
    <div class="hover">
      <code>{found.signature}</code>
      <p>{found.docs}</p>
    </div>,
    dom,
  );
  return { pos: found.from, end: found.to, create: () => ({ dom }) };
}

function cursorAt(path: string, host: Host, at: number): Cursor {
  return { path, from: at, to: at, sourcePath: host.sourcePath() };
}

/** A language service that did not load is reported by the next run, and typing goes on. */
async function quietly<Answer>(
  path: string,
  { practice }: Host,
  ask: (texts: Texts) => Promise<Answer>,
): Promise<Answer | undefined> {
  const { files } = practice.workspace;
  return files.has(path) ? ask(textsOf(files)).catch(() => undefined) : undefined;
}
