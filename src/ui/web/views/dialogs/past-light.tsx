import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { diffFiles } from '../../../../common/diff';
import { type Files, filterFiles } from '../../../../common/files';
import { toFiles } from '../../../../common/tree';
import { FileListing } from '../../../../components/code';
import { Diffs } from '../../../../components/diff';
import { FailureListing } from '../../../../components/failure';
import { LightBadge } from '../../../../components/light';
import type { Recorded } from '../../../../workspace/progress';
import { useApp } from '../../app';
import { Dialog } from '../../dialog';
import { isShown } from '../../editor/file-names';

/** The code of one run, and what had changed since the run before. Runs count from 1. */
export function PastLightDialog({ first }: { first: number }): JSX.Element {
  const { practice } = useApp();
  const runs = practice.runs.value;
  const [number, setNumber] = useState(first);
  const filesOf = (entry?: Recorded): Files =>
    entry ? filterFiles(toFiles(practice.workspace.history.tree(entry.id)), isShown) : new Map();
  const [before, files] = [filesOf(runs[number - 2]), filesOf(runs[number - 1])];
  const { run, shown, stepNumber, time } = runs[number - 1]!;
  const turn = (label: string, to: number): JSX.Element => (
    <button aria-disabled={!runs[to - 1]} onClick={() => runs[to - 1] && setNumber(to)}>
      {label}
    </button>
  );
  return (
    <Dialog title={`Light ${number} of ${runs.length}`}>
      <div class="choices">
        {turn('Earlier', number - 1)}
        {turn('Later', number + 1)}
        <span>
          <LightBadge light={run!.light} /> {shown?.summary}{' '}
          <span class="quiet">
            · {stepNumber && `step ${stepNumber}, `}
            {new Date(time * 1000).toLocaleTimeString()}
          </span>
        </span>
      </div>
      {shown?.failure && <FailureListing failure={shown.failure} />}
      <div class="sides">
        <section>
          <h3>What changed</h3>
          <Diffs diffs={diffFiles(before, files)} />
        </section>
        <section>
          <h3>The code</h3>
          {[...files].map(([path, bytes]) => (
            <FileListing path={path} bytes={bytes} />
          ))}
        </section>
      </div>
    </Dialog>
  );
}
