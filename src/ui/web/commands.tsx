// What each shortcut does. The button that has its name does the same.
import { redo, undo } from '@codemirror/commands';
import { FORMAT, RENAME } from '../../runner/browser/protocol';
import type { App } from './app';
import { openDialog } from './dialog';
import { applyAction, goToDefinition } from './editor/code-actions';
import { focusResult, focusTask } from './regions';
import { type ShortcutName, shortcutOf } from './shortcuts';
import { KeysDialog } from './views/dialogs/keys';
import { chooseAction, RefactorDialog } from './views/dialogs/refactor';

const COMMANDS: Record<ShortcutName, (app: App) => unknown> = {
  run: ({ practice }) => practice.ask('run'),
  stop({ practice, editors, workers }) {
    if (!practice.canStop.value) return;
    workers.runner.stop();
    // The button goes with the run.
    if (document.activeElement?.id === 'stop') editors.focus();
  },
  next: (app) => askIfOffered(app, 'next'),
  hint: (app) => askIfOffered(app, 'hint'),
  task: focusTask,
  tests: ({ editors }) => editors.focus('tests'),
  source: ({ editors }) => editors.focus('source'),
  result: focusResult,
  refactor: ({ editors }) => {
    editors.focus();
    openDialog(<RefactorDialog cursor={editors.cursor} />);
  },
  rename: (app) => chooseAction(app, { title: RENAME, asks: 'name' }, app.editors.cursor),
  definition: (app) => goToDefinition(app, app.editors.cursor),
  format: (app) => applyAction(app, FORMAT, app.editors.cursor),
  // Outside an editor, a browser would undo in it by itself, and could not redo.
  undo: ({ editors }) => editors.perform(undo),
  redo: ({ editors }) => editors.perform(redo),
  keys: () => openDialog(<KeysDialog />),
};

const LEFT_TO_TEXT_FIELDS: ShortcutName[] = ['keys', 'undo', 'redo'];

export function runCommand(app: App, name: ShortcutName): void {
  void app.safely(() => COMMANDS[name](app));
}

export function listenToKeys(app: App): void {
  addEventListener('beforeinput', keepUndoInItsField, true);
  addEventListener('keydown', (event) => {
    const name = shortcutOf(event);
    if (!name || event.defaultPrevented) return;
    if (LEFT_TO_TEXT_FIELDS.includes(name) && isTextField(event.target)) return;
    const isInDialog = document.querySelector('dialog[open]') !== null;
    if (isInDialog && name === 'stop') return;
    event.preventDefault();
    if (!isInDialog && !event.repeat) runCommand(app, name);
  });
}

function askIfOffered({ practice }: App, move: 'next' | 'hint'): void {
  if (practice.report.value.moves.includes(move)) practice.ask(move);
}

function isTextField(target: EventTarget | null): boolean {
  return (target as Element).matches('input, [role=textbox]');
}

/** A browser has one undo for the whole page, which would go on from a dialog's field to an editor behind it. */
function keepUndoInItsField(event: InputEvent): void {
  const isBehind = document.querySelector('dialog[open]')?.contains(event.target as Node) === false;
  if (!event.inputType.startsWith('history') || !isBehind) return;
  event.preventDefault();
  event.stopPropagation();
}
