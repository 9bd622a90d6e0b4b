// The saved states of an attempt, and the move that Undo would take back.
import { conflictingEdits, findLastMove } from '../../../workspace/moves/last-move';
import { listSavedStates, type SavedState } from '../../../workspace/moves/saved-states';
import { diffFiles } from '../../../common/diff';
import { twoDigits } from '../../../common/text';
import { differingPaths, filterTree, toFiles, type Tree } from '../../../common/tree';
import { buttonView } from '../../../html/button';
import { diffView } from '../../../html/diff';
import { type Html, html } from '../../../html/html';
import { lightView } from '../../../html/light';
import type { Practice } from '../practice';
import type { Attempt } from '../../../workspace/browser/attempt';
import type { DialogView } from './dialog';

/** The screen asks after every key, and reading the files of a move takes too long for that. */
let lastRead: { id: string; before: Tree; after: Tree } | undefined;

export function undoableMove({ history, state, tree: now }: Attempt): string | undefined {
  const move = findLastMove(history.entries(state.head));
  if (!move) return undefined;
  const { id } = move.entry;
  if (lastRead?.id !== id)
    lastRead = { id, before: history.tree(move.before.id), after: history.tree(id) };
  return conflictingEdits(move, { ...lastRead, now }).length === 0 ? move.name : undefined;
}

export function historyView(practice: Practice): DialogView {
  const rows = statesOf(practice).map((state) => {
    const label = html`<b>State ${state.number}</b> ${aboutView(state)}`;
    return html`<li>${buttonView('state', label, state.number)}</li>`;
  });
  return {
    title: 'History',
    body: html`<p class="quiet">Your files are saved at each run, and before a button changes them. Choose a state to see how it differs from now, or to restore it.</p>
<ul class="menu states">${rows}</ul>`,
  };
}

export function savedStateView(practice: Practice, number: number): DialogView {
  const { history, tree: now } = practice.workspace;
  const state = statesOf(practice).find((it) => it.number === number)!;
  const then = history.tree(state.commit);
  const files = differingPaths(now, then).map((path) => fileView(number, path, now, then));
  const lead =
    files.length > 0
      ? 'Restoring removes the lines marked −, and adds those marked +. Your work is saved first.'
      : 'Its files are the same as yours now.';
  return {
    title: `State ${number}`,
    body: html`<p class="choices">${aboutView(state)}</p>
<p class="choices">${buttonView('history', 'All states')}${buttonView('restore', 'Restore this state', number)}</p>
<p>${lead}</p>${files}`,
  };
}

function statesOf({ workspace: { history, state }, kata }: Practice): SavedState[] {
  return listSavedStates(history.entries(state.head), kata);
}

function aboutView({ time, step, light, cause }: SavedState): Html {
  return html`<span class="quiet">${new Date(time * 1000).toLocaleString()}</span> <span>${step && `step ${twoDigits(step)}`}</span> ${light ? lightView(light) : html`<span class="quiet">not run</span>`} <span>${cause}</span>`;
}

function fileView(number: number, path: string, now: Tree, then: Tree): Html {
  const only = (tree: Tree): Tree => filterTree(tree, (other) => other === path);
  const diffs = diffFiles(toFiles(only(now)), toFiles(only(then)));
  const label = then.has(path) ? `Restore only ${path}` : `Remove ${path}, which this state lacks`;
  return html`${diffs.length > 0 && diffView(diffs)}<p>${buttonView('restore', label, `${number}:${path}`)}</p>`;
}
