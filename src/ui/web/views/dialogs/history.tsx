// The saved states of an attempt.
import type { JSX } from 'preact';
import { diffFiles } from '../../../../common/diff';
import { twoDigits } from '../../../../common/text';
import { differingPaths, filterTree, toFiles, type Tree } from '../../../../common/tree';
import { Diffs } from '../../../../components/diff';
import { LightBadge } from '../../../../components/light';
import { listSavedStates, type SavedState } from '../../../../workspace/moves/saved-states';
import { useApp } from '../../app';
import { closeDialog, Dialog, openDialog } from '../../dialog';

export function HistoryDialog(): JSX.Element {
  const { entries, kata } = useApp().practice;
  return (
    <Dialog title="History">
      <p class="quiet">
        Your files are saved at each run, and before a button changes them. Choose a state to see
        how it differs from now, or to restore it.
      </p>
      <ul class="menu states">
        {listSavedStates(entries.value, kata).map((state) => (
          <li key={state.number}>
            <button onClick={() => openDialog(<StateDialog state={state} />)}>
              <b>State {state.number}</b> <About state={state} />
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

function StateDialog({ state }: { state: SavedState }): JSX.Element {
  const { practice } = useApp();
  const [now, then] = [practice.tree.value, practice.workspace.history.tree(state.commit)];
  const paths = differingPaths(now, then);
  const restore = (path?: string): void => {
    closeDialog();
    practice.send({ type: 'restored', number: state.number, path });
  };
  return (
    <Dialog title={`State ${state.number}`}>
      <p class="choices">
        <About state={state} />
      </p>
      <p class="choices">
        <button onClick={() => openDialog(<HistoryDialog />)}>All states</button>
        <button onClick={() => restore()}>Restore this state</button>
      </p>
      <p>
        {paths.length > 0
          ? 'Restoring removes the lines marked −, and adds those marked +. Your work is saved first.'
          : 'Its files are the same as yours now.'}
      </p>
      {paths.map((path) => (
        <>
          <FileChange path={path} before={now} after={then} />
          <p>
            <button onClick={() => restore(path)}>
              {then.has(path) ? `Restore only ${path}` : `Remove ${path}, which this state lacks`}
            </button>
          </p>
        </>
      ))}
    </Dialog>
  );
}

function About({ state: { time, step, light, cause } }: { state: SavedState }): JSX.Element {
  return (
    <>
      <span class="quiet">{new Date(time * 1000).toLocaleString()}</span>{' '}
      <span>{step && `step ${twoDigits(step)}`}</span>{' '}
      {light ? <LightBadge light={light} /> : <span class="quiet">not run</span>}{' '}
      <span>{cause}</span>
    </>
  );
}

/** A file that is empty on one side, and missing on the other, has no diff. */
function FileChange({
  path,
  before,
  after,
}: {
  path: string;
  before: Tree;
  after: Tree;
}): JSX.Element | null {
  const only = (tree: Tree): Tree => filterTree(tree, (other) => other === path);
  const diffs = diffFiles(toFiles(only(before)), toFiles(only(after)));
  return diffs.length > 0 ? <Diffs diffs={diffs} /> : null;
}
