// The watch's notices and pages, as lines of a terminal.
import { CONSTRAINTS, isUnder, MEANINGS } from '../../core/coach/constraints/constraints';
import type { Report } from '../../core/coach/report';
import type { Notice, WatchState } from '../../core/watch/state';
import { describeComparison } from '../print/diff';
import { describeError } from '../print/error';
import { renderMarkdown } from '../print/markdown';
import { describeMutation } from '../print/mutation';
import {
  describeAdvice,
  describeHint,
  describeRequirements,
  describeSaid,
  describeTestList,
  labelled,
} from '../print/report';
import { describeVerdict } from '../print/verdict';
import { wrap, wrapKeepingSpaces } from '../print/wrap';

export const ASK_FOR_LIGHT = 'Which light will show? Press r for red, g for green or a for amber.';

export function describeNotice(notice: Notice | undefined, width: number): string[] {
  if (notice?.type === 'error') return labelled('Error', describeError(notice.error), width);
  if (notice?.type === 'hint') return describeHint(notice.hint, width);
  return notice ? describeSaid(notice.said, notice.missing ?? [], width) : [];
}

export function describePage(
  { page, report, project, notice }: WatchState,
  width: number,
): string[] {
  if (page?.type === 'lesson') return renderMarkdown(page.markdown, width);
  if (page?.type === 'hint') return describeHint(page.hint, width);
  if (page?.type === 'changes')
    return wrapKeepingSpaces(describeComparison(page).join('\n'), width);
  if (page?.type === 'mutants') return describeMutation(page.mutation, page.source);
  if (!page || !report || !project) return [];
  if (page.type === 'constraints') return describeChoice(report, width);
  return [
    ...describeNotice(notice, width),
    ...describeAdvice(report, width, report.notes),
    ...describeRequirements(report, width),
    ...describeTestList(report, width),
    '',
    ...wrapKeepingSpaces(describeVerdict(report.verdict, project).join('\n'), width),
  ];
}

function describeChoice(report: Report, width: number): string[] {
  return [
    ...wrap('Press a number to take up a constraint, or to drop it.', width),
    '',
    ...CONSTRAINTS.flatMap((it, index) =>
      wrap(
        MEANINGS[it],
        width,
        `${index + 1} [${isUnder(it, report) ? 'x' : ' '}] ${it.padEnd(12)}`,
      ),
    ),
    '',
    ...wrap('Whatever they take back, undo restores.', width),
  ];
}
