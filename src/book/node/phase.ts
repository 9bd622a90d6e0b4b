import type { Files } from '../../common/files';
import { phaseFiles } from '../../kata/changes';
import { isTestSide } from '../../common/paths';
import { fileView } from '../../html/code';
import { diffView } from '../../html/diff';
import { html, type Html } from '../../html/html';
import { verdictView } from '../../html/verdict';
import { phaseId } from './addresses';
import type { PhaseRun } from './run-phases';

/** Folded, it tells neither its kind nor its light, so that the reader can predict. */
export function phaseView(run: PhaseRun): Html {
  const { step, phase, changes, verdict } = run;
  return html`<details class="answer phase" id="${phaseId(phase)}">
<summary><h3>Phase ${step.phases.indexOf(phase) + 1}</h3><span class="task">${phase.task}</span></summary>
<h4>${phase.kind}: what changed</h4>
${diffView(changes)}
<h4>The run</h4>
${verdictView(verdict)}
${amberNote(run)}
${filesView(phaseFiles(phase))}
</details>`;
}

export function amberNote({ phase, verdict }: PhaseRun): Html | false {
  const isMeant = phase.kind === 'red' && verdict.cause === 'compile';
  return (
    isMeant && html`<p class="quiet">Not compiling is failing, so this amber counts as red.</p>`
  );
}

export function givenView(given: Files): Html[] {
  return [...given].map(([path, bytes]) => fileView(path, bytes));
}

export function filesView(files: Files): Html {
  const side = (heading: string, isTest: boolean): Html => {
    const views = [...files]
      .filter(([path]) => isTestSide(path) === isTest)
      .map(([path, bytes]) => fileView(path, bytes));
    return html`<h4>${heading}</h4>${views.length > 0 ? views : html`<p class="quiet">None yet.</p>`}`;
  };
  return html`${side('Tests', true)}${side('Source', false)}`;
}
