import type { AdviceCount } from '../../core/review/advice';
import { describeRhythm, duration, type Review } from '../../core/review/rhythm';
import { linesChanged, type Run } from '../../core/review/run';
import { count } from '../../core/text';
import { columns, paint, plain } from './output';
import { labelled } from './report';
import { LIGHT_COLOURS } from './verdict';

const WIDTH = 80;

export function describeReview(review: Review): string[] {
  const { runs, cycles } = review;
  if (runs.length === 0) return ['There is nothing to review yet.'];
  const endings = new Map(cycles.map((cycle) => [cycle.last, cycle]));
  const timeline = runs.flatMap((run, index) => {
    const cycle = endings.get(index);
    const reason =
      run.light === 'amber' && run.trouble ? [paint.dim(`         ${plain(run.trouble)}`)] : [];
    return [
      describeRun(run),
      ...reason,
      ...(cycle ? [paint.bold(`         └ ${cycle.name}, ${duration(cycle.seconds)}`)] : []),
    ];
  });
  return [...timeline, '', ...columns(describeRhythm(review)), ...describeAdvice(review.advice)];
}

function describeAdvice(advice: AdviceCount[]): string[] {
  const lines = advice.flatMap(({ code, count: times, message }) => [
    `  ${plain(code)}, ${count(times, 'time')}`,
    ...labelled('', message, WIDTH),
  ]);
  return lines.length > 0 ? ['', 'Advice that came up', ...lines] : [];
}

function describeRun(run: Run): string {
  const light = LIGHT_COLOURS[run.light](run.light.padEnd(5));
  return `${paint.dim(run.commit.slice(0, 7))}  ${light}  ${`±${linesChanged(run)}`.padEnd(5)} ${plain(run.subject).slice(0, 56)}`;
}
