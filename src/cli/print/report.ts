import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Coach, Outcome } from '../../core/coach/coach';
import type { Report } from '../../core/coach/report';
import type { Hint } from '../../core/coach/rules/hint';
import type { Project } from '../../core/project';
import { twoDigits } from '../../core/text';
import { failures, type Verdict } from '../../core/verdict';
import { shortPath } from '../../node/disk';
import type { ExitCode, Options } from '../options';
import { describeDiff } from './diff';
import { asTyped, paint, plain, report } from './output';
import {
  describeFailure,
  describeOutput,
  describeProblem,
  describeSkipped,
  headline,
} from './verdict';
import { textWidth, wrap } from './wrap';

const PHASE_WORDS = {
  red: 'red: write a test that fails',
  green: 'green: make it pass',
  refactor: 'refactor: tidy up, then move on',
};

const HINT_NAMES = ['a nudge', 'the approach', 'the diff'];

export function describeStep({ kata, step, steps, title }: Report): string {
  const place = step === null ? '' : `${kata}, step ${twoDigits(step)} of ${twoDigits(steps)}: `;
  return paint.bold(plain(place + title));
}

export function describeTask(
  { phase, finished, task, files, workspace, verdict }: Report,
  width: number,
): string[] {
  const paths = files
    .map((file) => join(workspace, file))
    .map((path) => shortPath(path) + (existsSync(path) ? '' : ' (a new file)'));
  const due =
    phase === 'red' && verdict.skipped > 0
      ? 'red: write a test that fails, or bring a skipped one back'
      : PHASE_WORDS[phase];
  return [
    ...labelled('Phase', finished ? 'finished' : due, width),
    ...labelled('Task', finished ? asTyped(task) : task, width),
    ...(finished
      ? []
      : labelled(
          'Edit',
          paths.join(', ') ||
            `any file in ${shortPath(join(workspace, 'src'))} or ${shortPath(join(workspace, 'test'))}`,
          width,
        )),
  ];
}

/** The one failure that matters. */
export function describeTrouble(verdict: Verdict, project: Project): string[] {
  const [[problem], [test]] = [verdict.problems, failures(verdict)];
  if (problem) return describeProblem(problem, project);
  if (test) return describeFailure(test, project);
  return verdict.warnings.slice(0, 1).flatMap((warning) => describeProblem(warning, project));
}

export function describeAdvice(
  { advice, notes }: Pick<Report, 'advice' | 'notes'>,
  width: number,
): string[] {
  return [
    ...advice.flatMap(({ message }) => labelled('Advice', message, width)),
    ...notes.flatMap((note) => labelled('Note', note, width)),
  ];
}

export function describeSaid(said: string[], missing: string[], width: number): string[] {
  return [
    ...said.flatMap((line) => wrap(plain(line), width)),
    ...missing.flatMap((line) => labelled('Not yet', line, width)),
  ];
}

export function describeHint({ level, text, diff }: Hint, width: number): string[] {
  const place = level > 0 ? `${level} of 3, ${HINT_NAMES[level - 1]}. ` : '';
  const lines = labelled('Hint', place + text, width);
  return diff ? [...lines, '', ...describeDiff(diff)] : lines;
}

/** Where a learner stands, for the plain commands. */
export function describeReport(standing: Report, project: Project): string[] {
  const width = textWidth();
  const { verdict, skippedSteps } = standing;
  const skippedTests = verdict.tests.filter(({ status }) => status === 'skipped');
  const advice = describeAdvice(standing, width);
  return [
    describeStep(standing),
    ...describeTask(standing, width),
    ...(skippedSteps.length > 0
      ? labelled('Skipped', `step ${skippedSteps.map(twoDigits).join(', ')}`, width)
      : []),
    '',
    ...describeOutput(verdict),
    headline(verdict),
    ...describeTrouble(verdict, project),
    ...skippedTests.map(describeSkipped),
    ...(advice.length > 0 ? ['', ...advice] : []),
  ];
}

/** Prints what came of `next`, `goto`, `revert` or `undo`. */
export function reportOutcome(options: Options, coach: Coach, outcome: Outcome): ExitCode {
  const { done, said, missing, check } = outcome;
  const standing = coach.report(check);
  const [what, where] = [
    describeSaid(said, done ? [] : missing, textWidth()),
    describeReport(standing, check.project),
  ];
  report(options, { ...standing, done, said, missing }, () =>
    done ? [...what, '', ...where] : [...where, '', ...what],
  );
  return done ? 0 : 1;
}

export function labelled(label: string, text: string, width: number): string[] {
  return wrap(plain(text), width, paint.dim(label.padEnd(8)));
}
