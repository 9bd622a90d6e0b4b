// What the watch calls a page: the details, some changes, a hint's diff, or the mutants.
import type { Report } from '../../../core/coach/report';
import { diffFiles } from '../../../core/diff';
import { filterFiles, textFiles } from '../../../core/files';
import type { Mutation } from '../../../core/mutants';
import type { Side } from '../../../core/project';
import { count } from '../../../core/text';
import type { Page } from '../../../core/watch/state';
import { diffView } from '../../../html/diff';
import { Html, html } from '../../../html/html';
import { verdictView } from '../../../html/verdict';
import { byId } from '../../dom';
import { constraintsView } from './constraints';
import type { DialogView } from './dialog';
import { failureView, placeOf } from './result';
import { checklistView, hintView } from './task';
import { wordsView } from './words';

export function pageView(page: Page, report: Report): DialogView {
  switch (page.type) {
    case 'lesson':
      return { title: 'Lesson', body: html`<div class="lesson">${lessonView(report)}</div>` };
    case 'hint':
      return { title: 'Hint', body: hintView(page.hint) };
    case 'details':
      return { title: 'Details', body: detailsView(report) };
    case 'constraints':
      return constraintsView(report);
    case 'changes':
      return { title: 'Changes', body: html`<p>${page.title}</p>${diffView(page.files)}` };
    case 'mutants':
      return { title: 'Mutants', body: mutantsView(page.mutation, page.source) };
  }
}

/** The book has rendered each lesson already. */
export function lessonView({ step }: Report): Html {
  return new Html(byId(`lesson-${step ?? 0}`).innerHTML);
}

function detailsView({ verdict, advice, notes }: Report): Html {
  const words = [...advice.map(({ message }) => message), ...notes];
  const passed = verdict.tests.filter(({ status }) => status === 'passed');
  return html`${verdictView(verdict)}
${verdict.warnings.map((warning) => failureView(warning, placeOf(warning)))}
${words.map((text) => html`<p class="note">${wordsView(text)}</p>`)}
${checklistView(
  'Passed',
  passed.map(({ name }) => ({ say: name, met: true })),
)}`;
}

function mutantsView({ killed, survived }: Mutation, source: Side): Html {
  const total = killed.length + survived.length;
  if (total === 0) return html`<p>There is nothing in the source to mutate.</p>`;
  const diffs = survived.flatMap(({ file, text }) =>
    diffFiles(
      filterFiles(source.files, (path) => path === file),
      textFiles({ [file]: text }),
      1,
    ),
  );
  return html`<p>A mutant is your source with one small bug planted in it. <b>Your tests caught ${killed.length} of ${count(total, 'mutant')}.</b></p>
${diffs.length > 0 && html`<p>These survived. For each, write a test that it would fail, or find why none can.</p>${diffView(diffs)}`}`;
}
