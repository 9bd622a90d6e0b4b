import type { JSX } from 'preact';
import { Diffs } from '../../components/diff';
import { Findings, Headline } from '../../components/verdict';
import { phaseFiles } from '../../kata/changes';
import { phaseId } from './addresses';
import { TestsAndSource } from './file-lists';
import type { PhaseRun } from './run-phases';

/** Folded, it tells neither its kind nor its light, so that the reader can predict. */
export function PhaseFold({ run }: { run: PhaseRun }): JSX.Element {
  const { step, phase, changes, verdict } = run;
  return (
    <details class="answer phase" id={phaseId(phase)}>
      <summary>
        <h3>Phase {step.phases.indexOf(phase) + 1}</h3>
        <span class="task">{phase.task}</span>
      </summary>
      <h4>{phase.kind}: what changed</h4>
      <Diffs diffs={changes} />
      <h4>The run</h4>
      <Headline verdict={verdict} />
      <Findings verdict={verdict} />
      <AmberNote run={run} />
      <TestsAndSource files={phaseFiles(phase)} />
    </details>
  );
}

export function AmberNote({ run: { phase, verdict } }: { run: PhaseRun }): JSX.Element | null {
  const isMeant = phase.kind === 'red' && verdict.cause === 'compile';
  if (!isMeant) return null;
  return <p class="quiet">Not compiling is failing, so this amber counts as red.</p>;
}
