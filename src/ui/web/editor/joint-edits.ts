// An edit of several files is one step in the undo history of each, and Ctrl+Z in any takes back all.
import { invertedEffects, isolateHistory, redo, undo } from '@codemirror/commands';
import { type Extension, type StateCommand, StateEffect, Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { changesBetween } from './changes';

export interface JointEdit {
  /** The new text of each editor. */
  texts: Map<EditorView, string>;
  /** Called after Ctrl+Z or a redo. */
  onReversed(): void;
  /** Called in its place when later changes in these editors stand in the way. Nothing changes then. */
  onBlocked(by: EditorView[]): void;
}

const jointEdit = StateEffect.define<JointEdit>();
/** Set while editors follow one another, so that they do not answer in turn. */
let isFollowing = false;

export function applyJointly(edit: JointEdit): void {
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
  if (isFollowing || !edit || (event !== 'undo' && event !== 'redo')) return;

  const [command, opposite] = event === 'undo' ? [undo, redo] : [redo, undo];
  const others = [...edit.texts.keys()].filter((view) => view !== leader);
  const blocking = others.filter((view) => editOfNext(command, view) !== edit);
  isFollowing = true;
  if (blocking.length > 0) opposite(leader);
  else others.forEach((view) => command(view));
  isFollowing = false;
  if (blocking.length > 0) edit.onBlocked(blocking);
  else edit.onReversed();
}

/** The joint edit that this command would undo or redo in that editor, if any. */
function editOfNext(command: StateCommand, { state }: EditorView): JointEdit | undefined {
  let edit: JointEdit | undefined;
  command({ state, dispatch: (step) => (edit = editOf(step)) });
  return edit;
}

function editOf({ effects }: Transaction): JointEdit | undefined {
  return effects.find((effect) => effect.is(jointEdit))?.value;
}
