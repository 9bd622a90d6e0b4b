// The coach's column: what is due, the answer to the last command, and the lists.
import type { Report } from '../../../coach/report';
import { type Hint, listHints } from '../../../coach/instruction';
import { isScript } from '../../../common/paths';
import { twoDigits } from '../../../common/text';
import type { Notice } from '../../../coach/watch/state';
import { buttonView } from '../../../html/button';
import { diffView } from '../../../html/diff';
import { type Html, html } from '../../../html/html';
import { errorView, wordsView } from './words';

export function titleOf({ step, title }: Report): string {
  return step === null ? title : `Step ${twoDigits(step)}: ${title}`;
}

export function stepsButtonView({ step, steps, progress: { done } }: Report): Html {
  return html`Step ${step} of ${steps}<progress max="${steps}" value="${done}" aria-hidden="true"></progress>`;
}

export function taskView({ action, due, task, files, summary }: Report): Html {
  const finished = action === 'finished';
  const places = files.filter(isScript).map((path) => buttonView('open', path, path));
  return html`<h2 class="due">${due}</h2>
<p>${wordsView(task)}</p>
${places.length > 0 && html`<p class="where">In ${places}</p>`}
${finished && html`<p class="note">${summary}</p>`}
${finished && html`<p class="choices">${buttonView('review', 'See your rhythm')}${buttonView('mutants', 'Try the mutants')}${buttonView('again', 'Start again')}<a href="../index.html">Other katas</a></p>`}`;
}

export function listsView({ goals, question, todo, todoDone, requirements }: Report): Html {
  const tests = [
    ...todo.map((say) => ({ say, met: false })),
    ...todoDone.map((say) => ({ say, met: true })),
  ];
  const rows = requirements?.map(
    ({ title, state }) =>
      html`<li class="${state === 'done' && 'met'}"><span class="state state-${state}">${state}</span> ${wordsView(title)}</li>`,
  );
  return html`${rows && html`<h2>Requirements</h2><ul class="checklist">${rows}</ul>`}${checklistView('Goals', goals)}${question && html`<h2>Ask yourself</h2><p>${wordsView(question)}</p>`}${checklistView('Your test list', tests)}`;
}

export function checklistView(title: string, items: Report['goals']): Html | false {
  const rows = items.map(
    ({ say, met }) =>
      html`<li class="${met && 'met'}"><span class="unseen">${met ? 'Done:' : 'To do:'} </span>${wordsView(say)}</li>`,
  );
  return rows.length > 0 && html`<h2>${title}</h2><ul class="checklist">${rows}</ul>`;
}

export function noticeView(notice: Notice | undefined, canSkip: boolean): Html {
  if (notice?.type === 'error') return errorView(notice.error);
  if (notice?.type === 'hint') return html`<div class="note">${hintView(notice.hint)}</div>`;
  const { said = [], missing = [] } = notice ?? {};
  const paragraphs = (lines: string[]): Html[] => lines.map((it) => html`<p>${wordsView(it)}</p>`);
  if (missing.length === 0)
    return html`${said.length > 0 && html`<div class="note">${paragraphs(said)}</div>`}`;
  return html`<div class="note note-amber"><h3>Not yet</h3>${paragraphs([...missing, ...said])}${canSkip && buttonView('skip', 'Skip this step')}</div>`;
}

export function hintView(hint: Hint): Html {
  const hints = listHints(hint).map(
    ({ place, text }) => html`<h3>Hint${place && ` ${place}`}</h3><p>${wordsView(text)}</p>`,
  );
  return html`${hints}${hint.diff && diffView(hint.diff)}`;
}
