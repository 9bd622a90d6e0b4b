import type { AdviceCount } from '../../review/advice';
import { describeRhythm } from '../../review/figures';
import { duration, type Review } from '../../review/rhythm';
import { describeMove, linesChanged, type Run } from '../../review/run';
import { allAttempts, attemptRows } from '../../review/side-by-side';
import { describeRunsOf } from '../../review/turns';
import { lacksReason } from '../../review/why';
import { count } from '../../common/text';
import { columns, paint, plain } from './output';
import { describeLanes, describeSideBySide } from './review-lanes';
import { LIGHT_COLOURS } from './verdict';
import { clip, textWidth, wrap } from './wrap';

/** As wide as a commit's short id and its gap. */
const MARGIN = ' '.repeat(9);

export function describeReview(review: Review): string[] {
  if (review.runs.length === 0)
    return ['There is nothing to review yet.', ...describeAttempts(review)];
  const figures = describeRhythm(review).map(([label, value, run]) => [
    label,
    run === undefined ? value : `${value} (${shortId(review.runs[run]!)})`,
  ]);
  return [
    ...describeRuns(review),
    '',
    ...columns(figures),
    ...describeSurprises(review),
    ...describeTurns(review),
    ...describeAdviceCounts('Advice that came up', review.advice),
    ...describeAttempts(review),
  ];
}

export function describeAdviceCounts(
  heading: string,
  advice: (AdviceCount & { pairs?: number })[],
): string[] {
  const lines = advice.flatMap(({ count: times, pairs, message }) => [
    `  ${count(times, 'time')}${pairs ? ` to ${count(pairs, 'pair')}` : ''}`,
    ...wrap(plain(message), textWidth(), '    '),
  ]);
  return section(heading, lines);
}

function describeRuns({ runs, cycles, rhythm }: Review): string[] {
  const endings = new Map(cycles.map((cycle) => [cycle.last, cycle]));
  const longest = rhythm.longestWithoutGreen;
  const lines = runs.flatMap((run, index) => {
    const cycle = endings.get(index);
    const reason = run.trouble ? wrap(plain(run.trouble), textWidth(), MARGIN).slice(0, 3) : [];
    return [
      ...(index === longest?.first
        ? [paint.bold(`${MARGIN}┌ the longest stretch without green, ${duration(longest.seconds)}`)]
        : []),
      describeRun(run),
      ...reason.map((line) => paint.dim(line)),
      ...(cycle ? [paint.bold(`${MARGIN}└ ${cycle.name}, ${duration(cycle.seconds)}`)] : []),
    ];
  });
  const unexplained = runs.filter(lacksReason).length;
  const note = `An older release recorded ${count(unexplained, 'light')} with no failure to show.`;
  return unexplained > 0 ? [...lines, paint.dim(note)] : lines;
}

function describeRun(run: Run): string {
  const light = LIGHT_COLOURS[run.light](run.light.padEnd(5));
  const subject = [plain(run.subject), describeMove(run)].filter(Boolean).join(', ');
  const line = `${paint.dim(shortId(run))}  ${light}  ${`±${linesChanged(run)}`.padEnd(5)} ${subject}`;
  return clip(line, textWidth());
}

function describeSurprises({ surprises, runs }: Review): string[] {
  const lines = surprises.map(
    ({ run, predicted, light }) =>
      `  ${shortId(runs[run]!)}  you predicted ${predicted}, and it was ${LIGHT_COLOURS[light](light)}`,
  );
  return section('Surprises', lines);
}

function describeTurns({ turns }: Review): string[] {
  const rows = turns.map((turn) => [`  ${describeRunsOf(turn)}`, plain(turn.driver)]);
  return section('Turns', columns(rows));
}

function describeAttempts(review: Review): string[] {
  const attempts = allAttempts(review);
  if (attempts.length === 0) return [];
  const { rows, seconds } = attemptRows(attempts);
  return ['', ...describeSideBySide('Attempt', attempts), '', ...describeLanes(rows, seconds)];
}

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? ['', heading, ...lines] : [];
}

function shortId({ commit }: Run): string {
  return commit.slice(0, 7);
}
