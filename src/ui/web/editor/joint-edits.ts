// An edit of several files is one step in the undo history of each, and Ctrl+Z in any takes back all.
import { invertedEffects, isolateHistory, redo, undo } from '@codemirror/commands';
import { type Extension, type StateCommand, StateEffect, Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { changesBetween } from './changes';

export interface JointEdit {
  /** The new text of each editor. */
  texts: Map<EditorView, string>;
  /** Called after Ctrl+Z or a redo, with the editors in which other changes stood in the way. */
  onReversed(leftAlone: EditorView[]): void;
}

const jointEdit = StateEffect.define<JointEdit>();
/** For each edit, the editors in which it is undone just now. */
const undoneIn = new WeakMap<JointEdit, Set<EditorView>>();
/** Set while the other editors follow, so that they do not answer in turn. */
let isFollowing = false;

export function applyJointly(edit: JointEdit): void {
  undoneIn.set(edit, new Set());
  for (const [view, text] of edit.texts) {
    view.dispatch({
      changes: changesBetween(view.state.doc.toString(), text),
      effects: jointEdit.of(edit),
      annotations: isolateHistory.of('full'),
    });
  }
}

export const jointEdits: Extension = [
  invertedEffects.of(({ effects }) => effects.filter((effect) => effect.is(jointEdit))),
  EditorView.updateListener.of(({ transactions, view }) => {
    for (const transaction of transactions) follow(transaction, view);
  }),
];

function follow(transaction: Transaction, leader: EditorView): void {
  const edit = editOf(transaction);
  const event = transaction.annotation(Transaction.userEvent);
  if (!edit || (event !== 'undo' && event !== 'redo')) return;

  const isUndo = event === 'undo';
  const undone = undoneIn.get(edit)!;
  if (isUndo) undone.add(leader);
  else undone.delete(leader);
  if (isFollowing) return;

  const command = isUndo ? undo : redo;
  const others = [...edit.texts.keys()].filter((view) => undone.has(view) !== isUndo);
  isFollowing = true;
  const leftAlone = others.filter((view) => !runIfFor(edit, command, view));
  isFollowing = false;
  edit.onReversed(leftAlone);
}

/** Undoes or redoes a step of that editor's history, but only if the step is this edit. */
function runIfFor(edit: JointEdit, command: StateCommand, view: EditorView): boolean {
  const steps: Transaction[] = [];
  command({ state: view.state, dispatch: (step) => steps.push(step) });
  const step = steps.find((it) => editOf(it) === edit);
  if (step) view.dispatch(step);
  return step !== undefined;
}

function editOf({ effects }: Transaction): JointEdit | undefined {
  return effects.find((effect) => effect.is(jointEdit))?.value;
}
