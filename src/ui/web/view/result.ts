// The light, the one failure that matters, the advice, and the strip of lights.
import type { Recorded } from '../../../workspace/progress';
import { failureOnScreen, remarksOnScreen, type Report } from '../../../coach/report';
import type { Failure } from '../../../runner/failure';
import { summary, type Verdict } from '../../../runner/verdict';
import { buttonView } from '../../../html/button';
import { placeOf } from '../../../html/failure';
import { type Html, html } from '../../../html/html';
import { lightView } from '../../../html/light';
import { wordsView } from './words';

const STRIP_LENGTH = 30;
const PRINTED_CHARACTERS = 1500;

export function statusView(verdict: Verdict): Html {
  return html`${lightView(verdict.light)} <span>${summary(verdict)}</span>`;
}

export function resultView(report: Report): Html {
  const { verdict, moves } = report;
  const failure = failureOnScreen(report);
  const place = failure?.file && placeOf(failure);
  const words = remarksOnScreen(report).map(
    ({ label, text }) => html`<p class="note"><b>${label}</b> ${wordsView(text)}</p>`,
  );
  return html`<div>
${failure ? briefFailureView(failure, place && buttonView('show', place, place)) : calmView(report)}
${moves.includes('approve') && buttonView('approve', 'Approve the snapshot')}
${verdict.output && html`<h3 class="quiet">Printed</h3><pre>${verdict.output.slice(-PRINTED_CHARACTERS)}</pre>`}
</div>${words.length > 0 && html`<div>${words}</div>`}`;
}

/** Shorter than elsewhere, since it must fit below the editors. */
function briefFailureView({ test, code, message }: Failure, place?: Html | string | null): Html {
  const lines = message.split('\n').filter((line) => line && !line.startsWith('expect(received)'));
  const title = test ?? (code ? `Error ${code}` : 'Problem');
  return html`<div class="failure failure-${test === undefined ? 'amber' : 'red'}"><h3>${title}</h3> <span class="where">${place}</span><pre>${lines.join('\n')}</pre></div>`;
}

function calmView({ due, verdict: { light, tests } }: Report): Html {
  if (light !== 'green') return html`<p class="quiet">${due}, then press Run.</p>`;
  const passed = tests.filter(({ status }) => status === 'passed').slice(-STRIP_LENGTH);
  return html`<ul class="checklist">${passed.reverse().map(({ name }) => html`<li class="met">${name}</li>`)}</ul>`;
}

/** The keyboard stops at the newest alone, from which Earlier leads to every other. */
export function stripView(runs: Recorded[]): Html {
  const buttons = runs.slice(-STRIP_LENGTH).map(({ run }, index, shown) => {
    const { light } = run!;
    const number = runs.length - shown.length + index + 1;
    return html`<button type="button" class="light-${light}" data-do="past" data-with="${number}" tabindex="${number === runs.length ? 0 : -1}" aria-label="${number}: ${light}" title="See this code">${light.charAt(0).toUpperCase()}</button>`;
  });
  return html`${buttons}`;
}
