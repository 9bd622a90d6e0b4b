// What the watch calls a page: the details, some changes, a hint's diff, or the mutants.
import type { Report } from '../../../coach/report';
import { diffFiles } from '../../../common/diff';
import { filterFiles, textFiles } from '../../../common/files';
import type { Comparison } from '../../../kata/changes';
import type { Mutation } from '../../../runner/mutants';
import type { Side } from '../../../runner/project';
import { count, twoDigits } from '../../../common/text';
import { APPROVED, type WatchPage } from '../../../coach/watch/state';
import { diffView } from '../../../html/diff';
import { Html, html } from '../../../html/html';
import { verdictView } from '../../../html/verdict';
import { failureView } from '../../../html/failure';
import { byId } from '../../../browser/dom';
import { constraintsView } from './constraints';
import type { DialogView } from './dialog';
import { checklistView, hintView } from './task';
import { wordsView } from './words';

export function pageView(page: WatchPage, report: Report): DialogView {
  switch (page.type) {
    case 'lesson':
      return {
        title: lessonName(report),
        body: html`<div class="lesson">${currentLessonView(report)}</div>`,
      };
    case 'hint':
      return { title: 'Hint', body: hintView(page.hint) };
    case 'details':
      return { title: 'Details', body: detailsView(report) };
    case 'constraints':
      return constraintsView(report);
    case 'changes':
      return changesView(page, report);
    case 'mutants':
      return { title: 'Mutants', body: mutantsView(page.mutation, page.source) };
  }
}

export function lessonName({ step }: Report): string {
  return step === null ? 'Statement' : 'Lesson';
}

/** The book has rendered each lesson already. */
export function currentLessonView({ step }: Report): Html {
  return new Html(byId(`lesson-${step ?? 0}`).innerHTML);
}

function changesView({ title, files }: Comparison, { step, finished }: Report): DialogView {
  if (title === APPROVED) return { title, body: diffView(files) };
  const which =
    step === null || finished
      ? 'our finished code'
      : `ours at the end of step ${twoDigits(step - 1)}, the last that you have left. To see ours for this step, finish it first`;
  return {
    title: 'Yours beside ours',
    body: html`<p>Your code as it is now (−), beside ${which}. Lines of ours are marked +.</p>${diffView(files)}`,
  };
}

function detailsView({ verdict, advice, notes }: Report): Html {
  const words = [...advice.map(({ message }) => message), ...notes];
  const passed = verdict.tests.filter(({ status }) => status === 'passed');
  return html`${verdictView(verdict)}
${verdict.warnings.map(failureView)}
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
