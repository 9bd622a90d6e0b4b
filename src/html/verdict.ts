import { listFailures } from '../runner/failure';
import { summary, type Verdict } from '../runner/verdict';
import { codeView } from './code';
import { failureView } from './failure';
import { type Html, html } from './html';
import { lightView } from './light';

export function verdictView(verdict: Verdict): Html {
  return html`${headlineView(verdict)}${findingsView(verdict)}`;
}

/** The light, and the count behind it. */
export function headlineView(verdict: Verdict): Html {
  return html`<p class="headline">${lightView(verdict.light)} ${summary(verdict)}</p>`;
}

/** Failures, problems, skipped tests, and what the tests printed. */
export function findingsView(verdict: Verdict): Html {
  const { tests, output, outputCut } = verdict;
  const skipped = tests.filter(({ status }) => status === 'skipped');
  return html`<div class="findings">${[
    listFailures(verdict).map(failureView),
    skipped.map(
      ({ name, todo }) => html`<p class="quiet">${todo ? 'To do' : 'Skipped'}: ${name}</p>`,
    ),
    output && codeView(output, '', outputCut ? 'Printed (cut short)' : 'Printed'),
  ]}</div>`;
}
