// The watch's notices and pages, as lines of a terminal.
import { CONSTRAINTS, isUnder, MEANINGS } from '../../../workspace/constraints';
import type { Report } from '../../../coach/report';
import type { Notice, WatchState } from '../../../coach/watch/state';
import { describeComparison } from '../diff';
import { describeError } from '../error';
import { renderMarkdown } from '../markdown';
import { describeMutation } from '../mutation';
import {
  describeAdvice,
  describeHint,
  describeRequirements,
  describeSaid,
  describeTestList,
  labelled,
} from '../report';
import { describeVerdict } from '../verdict';
import { wrap, wrapKeepingSpaces } from '../wrap';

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
    ...describeAdvice(report, width, true),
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
