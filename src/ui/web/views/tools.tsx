// The rarer controls. Those that need a run are not there until the first.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatMinutes } from '../../../common/text';
import type { History } from '../../../workspace/history';
import {
  conflictingEdits,
  findLastMove,
  type LastMove as Move,
  type MoveFiles,
} from '../../../workspace/moves/last-move';
import { useApp } from '../app';
import { openDialog } from '../dialog';
import { HistoryDialog } from './dialogs/history';

export function Tools(): JSX.Element {
  const { practice } = useApp();
  const hasRun = practice.hasRun.value;
  const canCompare = hasRun && practice.report.value.moves.includes('compare');
  return (
    <div class="tools">
      {hasRun && <button onClick={() => practice.ask('revert')}>Back to green</button>}
      <button aria-describedby="last-move" onClick={() => practice.ask('undoLastMove')}>
        Undo
      </button>
      <button onClick={() => openDialog(<HistoryDialog />)}>History</button>
      {hasRun && (
        <button onClick={() => practice.send({ type: 'turned', page: { type: 'details' } })}>
          Details
        </button>
      )}
      {hasRun && <button onClick={() => practice.ask('mutants')}>Mutants</button>}
      {canCompare && <button onClick={() => practice.ask('compare')}>Compare with ours</button>}
      <button onClick={() => practice.send({ type: 'turned', page: { type: 'constraints' } })}>
        Constraints
      </button>
      <ConstraintsInForce />
      <LastMove />
    </div>
  );
}

function ConstraintsInForce(): JSX.Element {
  const { report, state } = useApp().practice;
  const { secondsLeft } = state.value;
  const left = secondsLeft === undefined ? '' : `: ${formatMinutes(secondsLeft)} left`;
  const names = report.value.constraints.map((name) =>
    name === 'baby-steps' ? name + left : name,
  );
  return (
    <span id="constraints" role="timer">
      {names.join(', ')}
    </span>
  );
}

function LastMove(): JSX.Element {
  const { entries, tree, workspace } = useApp().practice;
  const { history } = workspace;
  const move = findLastMove(entries.value);
  // This is rendered after every key, and reading the files of a move takes too long for that.
  const files = useMemo(() => move && filesOf(move, history), [move?.entry.id]);
  const canUndo =
    move && files && conflictingEdits(move, { ...files, now: tree.value }).length === 0;
  return <span id="last-move">{canUndo && `Undo takes back ${move.name}`}</span>;
}

/** Undefined if that part of the history is damaged. Undo says so when it is pressed. */
function filesOf({ before, entry }: Move, history: History): Omit<MoveFiles, 'now'> | undefined {
  try {
    return { before: history.tree(before.id), after: history.tree(entry.id) };
  } catch {
    return undefined;
  }
}
