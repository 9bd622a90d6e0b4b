import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Coach } from '../../coach/coach';
import type { Outcome } from '../../coach/next';
import { failureOnScreen, remarksOnScreen, type Report } from '../../coach/report';
import { type Hint, listHints } from '../../coach/instruction';
import type { Project } from '../../runner/project';
import { formatMinutes, twoDigits } from '../../common/text';
import { skippedTests } from '../../runner/verdict';
import { describeTurn } from '../../workspace/turns';
import { shortPath } from '../../node/disk';
import { asTyped, type ExitCode, type OutputOptions, paint, plain, report } from './output';
import { describeDiff } from './diff';
import {
  describeFailure,
  describeOutput,
  describeRunner,
  describeSkipped,
  headline,
} from './verdict';
import { textWidth, wrap } from './wrap';

const STATE_COLOURS = { done: paint.green, untested: paint.yellow, open: paint.dim };

export function describeStep({ kata, step, steps, title }: Report): string {
  const place = step === null ? '' : `${kata}, step ${twoDigits(step)} of ${twoDigits(steps)}: `;
  return paint.bold(plain(place + title));
}

export function describeTask(screen: Report, width: number): string[] {
  const { action, due, task, files, workspace, goals, question, summary = '' } = screen;
  const at = (path: string): string => shortPath(join(workspace, path));
  const paths = files.map(
    (it) => at(it) + (existsSync(join(workspace, it)) ? '' : ' (a new file)'),
  );
  const usual = ['src', 'test'];
  const folders = usual.every((it) => existsSync(join(workspace, it))) ? usual : ['.'];
  const where = paths.join(', ') || `any file in ${folders.map(at).join(' or ')}`;
  return [
    ...labelled('Due', due, width),
    ...labelled('Task', asTyped(task), width),
    ...goals.flatMap(({ say, met }, index) =>
      labelled(index === 0 ? 'Goals' : '', `[${met ? 'x' : ' '}] ${say}`, width),
    ),
    ...(question ? labelled('Ask', question, width) : []),
    ...(action === 'finished'
      ? labelled('Summary', summary, width)
      : labelled('Edit', where, width)),
  ];
}

export function describeRequirements({ requirements = [] }: Report, width: number): string[] {
  return requirements.flatMap(({ title, state }) =>
    wrap(plain(title), width, `  ${STATE_COLOURS[state](state.padEnd(10))}`),
  );
}

/** The same in one line. */
export function countRequirements({ requirements }: Report): string[] {
  if (!requirements) return [];
  const counts = Object.keys(STATE_COLOURS).map(
    (state) => `${requirements.filter((it) => it.state === state).length} ${state}`,
  );
  return [paint.dim('Requirements: ') + counts.join(', ')];
}

export function describeConstraints(
  { constraints }: Report,
  width: number,
  secondsLeft?: number,
): string[] {
  const clock = secondsLeft === undefined ? '' : ` (${formatMinutes(secondsLeft)} left)`;
  const names = constraints.map((it) => (it === 'baby-steps' ? it + clock : it));
  return names.length > 0 ? labelled('With', names.join(', '), width) : [];
}

export function describeDriver({ turn }: Report, width: number, secondsLeft?: number): string[] {
  return turn ? labelled('Turn', describeTurn(turn, secondsLeft), width) : [];
}

/** What is still to do comes first, since a line may be cut. */
export function describeTestList({ todo, todoDone }: Report, width: number): string[] {
  const items = [
    ...todo.map((it) => `[ ] ${it}`),
    ...todoDone.toReversed().map((it) => `[x] ${it}`),
  ];
  return items.length > 0 ? labelled('To do', items.join('  '), width) : [];
}

export function describeTrouble(screen: Report, project: Project): string[] {
  const failure = failureOnScreen(screen);
  return failure ? describeFailure(failure, project) : [];
}

export function describeAdvice(screen: Report, width: number, hasRoom = false): string[] {
  return remarksOnScreen(screen, hasRoom).flatMap(({ label, text }) =>
    labelled(label, text, width),
  );
}

export function describeSaid(said: string[], missing: string[], width: number): string[] {
  return [
    ...said.flatMap((line) => wrap(plain(asTyped(line)), width)),
    ...missing.flatMap((line) => labelled('Not yet', line, width)),
  ];
}

export function describeHint(hint: Hint, width: number): string[] {
  const lines = listHints(hint).flatMap(({ place, text }) =>
    labelled('Hint', (place ? `${place}. ` : '') + asTyped(text), width),
  );
  return hint.diff ? [...lines, '', ...describeDiff(hint.diff)] : lines;
}

/** Where a learner stands, for the plain commands. */
export function describeReport(screen: Report, project: Project): string[] {
  const width = textWidth();
  const { verdict, skippedSteps } = screen;
  const advice = describeAdvice(screen, width, true);
  return [
    describeStep(screen),
    ...describeDriver(screen, width),
    ...describeTask(screen, width),
    ...describeTestList(screen, width),
    ...describeConstraints(screen, width),
    ...(skippedSteps.length > 0
      ? labelled('Skipped', `step ${skippedSteps.map(twoDigits).join(', ')}`, width)
      : []),
    ...(screen.requirements ? [''] : []),
    ...countRequirements(screen),
    ...describeRequirements(screen, width),
    '',
    ...describeOutput(verdict),
    ...describeRunner(verdict),
    headline(verdict),
    ...describeTrouble(screen, project),
    ...skippedTests(verdict).map(describeSkipped),
    ...(advice.length > 0 ? ['', ...advice] : []),
  ];
}

/** Prints what came of `next`, `goto`, `revert` or `undo`. */
export function reportOutcome(options: OutputOptions, coach: Coach, outcome: Outcome): ExitCode {
  const { done, said, missing, check } = outcome;
  const screen = coach.report(check);
  const [what, where] = [
    describeSaid(said, done ? [] : missing, textWidth()),
    describeReport(screen, check.project),
  ];
  report(options, { ...screen, done, said, missing }, () =>
    done ? [...what, '', ...where] : [...where, '', ...what],
  );
  return done ? 0 : 1;
}

export function labelled(label: string, text: string, width: number): string[] {
  return wrap(plain(text), width, paint.dim(label.padEnd(8)));
}
