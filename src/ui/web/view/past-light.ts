import type { Recorded } from '../../../workspace/progress';
import { diffFiles } from '../../../common/diff';
import { type Files, filterFiles } from '../../../common/files';
import type { History } from '../../../workspace/history';
import { toFiles } from '../../../common/tree';
import { fileView } from '../../../html/code';
import { diffView } from '../../../html/diff';
import { failureView } from '../../../html/failure';
import { type Html, html } from '../../../html/html';
import { lightView } from '../../../html/light';
import { isShown } from '../editor/file-names';
import type { DialogView } from './dialog';

/** The code of one run, and what had changed since the run before. The first is number 1. */
export function pastLightView(history: History, runs: Recorded[], number: number): DialogView {
  const filesOf = (entry?: Recorded): Files =>
    entry ? filterFiles(toFiles(history.tree(entry.id)), isShown) : new Map();
  const { run, shown, stepNumber, time } = runs[number - 1]!;
  const [before, files] = [filesOf(runs[number - 2]), filesOf(runs[number - 1])];
  const turn = (label: string, to: number, side: string): Html =>
    html`<button type="button" data-do="${side}" data-with="${runs[to - 1] ? to : number}" aria-disabled="${String(!runs[to - 1])}">${label}</button>`;
  const when = new Date(time * 1000).toLocaleTimeString();
  return {
    title: `Light ${number} of ${runs.length}`,
    body: html`<div class="choices">${turn('Earlier', number - 1, 'earlier')}${turn('Later', number + 1, 'later')}
<span>${lightView(run!.light)} ${shown?.summary} <span class="quiet">· ${stepNumber && `step ${stepNumber}, `}${when}</span></span></div>
${shown?.failure && failureView(shown.failure)}
<div class="sides">
<section><h3>What changed</h3>${diffView(diffFiles(before, files))}</section>
<section><h3>The code</h3>${[...files].map(([path, bytes]) => fileView(path, bytes))}</section>
</div>`,
  };
}
