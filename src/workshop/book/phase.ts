import { phaseFiles } from '../../core/kata/changes';
import type { Phase } from '../../core/kata/kata';
import { isTestSide } from '../../core/paths';
import { fileView } from '../../html/code';
import { diffView } from '../../html/diff';
import { html, type Html } from '../../html/html';
import { lightView } from '../../html/light';
import { verdictView } from '../../html/verdict';
import { phaseId } from './addresses';
import type { PhaseRun } from './run-phases';

export function phaseView(run: PhaseRun): Html {
  const { phase, changes, verdict } = run;
  return html`<details class="answer phase" id="${phaseId(phase)}">
<summary><h3>${phaseLabel(run)}</h3>${lightView(verdict.light)}<span class="task">${phase.task}</span></summary>
<h4>What changed</h4>
${diffView(changes)}
<h4>The run</h4>
${verdictView(verdict)}
${amberNote(run)}
${filesView(phase)}
</details>`;
}

export function phaseLabel({ step, phase }: PhaseRun): string {
  return `Phase ${step.phases.indexOf(phase) + 1}: ${phase.kind}`;
}

export function amberNote({ phase, verdict }: PhaseRun): Html | false {
  const isMeant = phase.kind === 'red' && verdict.cause === 'compile';
  return (
    isMeant && html`<p class="quiet">Not compiling is failing, so this amber counts as red.</p>`
  );
}

export function filesView(phase: Phase): Html {
  const files = [...phaseFiles(phase)];
  const side = (heading: string, isTest: boolean): Html => {
    const views = files
      .filter(([path]) => isTestSide(path) === isTest)
      .map(([path, bytes]) => fileView(path, bytes));
    return html`<h4>${heading}</h4>${views.length > 0 ? views : html`<p class="quiet">None yet.</p>`}`;
  };
  return html`${side('Tests', true)}${side('Source', false)}`;
}
