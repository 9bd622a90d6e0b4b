import { join } from 'node:path';
import { textAt } from '../../common/files';
import { count } from '../../common/text';
import { type Failure, listFailures } from '../../runner/failure';
import type { Project } from '../../runner/project';
import {
  RUNNER_TITLES,
  type Light,
  summary,
  type TestResult,
  type Verdict,
} from '../../runner/verdict';
import { shortPath } from '../../node/disk';
import { indent, paint, plain } from './output';

export const LIGHT_COLOURS: Record<Light, (text: string) => string> = {
  green: paint.green,
  red: paint.red,
  amber: paint.yellow,
};

const MOST_SHOWN = { failures: 5, problems: 10, passes: 25, messageLines: 30 };

/** The light as a word and a colour, and the count behind it. An outer light follows. */
export function headline(verdict: Verdict): string {
  const { light, outerLight } = verdict;
  const outer = outerLight ? `   ${lightWord(outerLight)}  outer` : '';
  return `${lightWord(light)}  ${summary(verdict)}${outer}`;
}

function lightWord(light: Light): string {
  return paint.bold(paint.inverse(LIGHT_COLOURS[light](light.toUpperCase())));
}

/** Which runner gave a verdict and on which tests, unless that is ours and all. */
export function describeRunner({
  runner,
  runnerVersion,
  part,
}: Pick<Verdict, 'runner' | 'runnerVersion' | 'part'>): string[] {
  if (!runner && !part) return [];
  const who = runner ? `Your ${RUNNER_TITLES[runner]} ${runnerVersion} ran` : 'Ran';
  const which = part?.target ? `those of ${part.target}` : 'those that your change touches';
  const tests = part
    ? `${part.tests.length} of ${count(part.total, 'test file')}: ${which}`
    : 'the tests';
  return [paint.dim(plain(`${who} ${tests}.`))];
}

/** Everything about a run, with the light last, where the eye lands. */
export function describeVerdict(verdict: Verdict, project: Project): string[] {
  const having = (status: TestResult['status']): TestResult[] =>
    verdict.tests.filter((test) => test.status === status && !test.unmarked);
  const list = [
    ...(verdict.passed > MOST_SHOWN.passes ? [] : having('passed')).map(
      ({ name }) => `${paint.green('✓')} ${plain(name)}`,
    ),
    ...having('skipped').map(describeSkipped),
  ];
  const failed = listFailures(verdict).filter(({ test }) => test !== undefined);
  const describe = (failure: Failure): string[] => describeFailure(failure, project);
  const blocks = [
    describeOutput(verdict),
    list,
    ...failed.slice(0, MOST_SHOWN.failures).map(describe),
    leftOut(failed.length - MOST_SHOWN.failures),
    ...verdict.problems.slice(0, MOST_SHOWN.problems).map(describe),
    leftOut(verdict.problems.length - MOST_SHOWN.problems),
    ...verdict.warnings.map(describe),
    [...describeRunner(verdict), headline(verdict)],
  ];
  return [
    blocks
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join('\n'))
      .join('\n\n'),
  ];
}

export function describeFailure(failure: Failure, project: Project): string[] {
  if (failure.test === undefined) return describeProblem(failure, project);
  const lines = plain(failure.message).split('\n').filter(Boolean);
  const cut = lines.length > MOST_SHOWN.messageLines ? ['…'] : [];
  const details = [
    ...lines.slice(0, MOST_SHOWN.messageLines),
    ...cut,
    ...describePlace(failure, project),
  ];
  return [paint.red(`✗ ${plain(failure.test)}`), ...details.map((line) => indent(line))];
}

function describeProblem(problem: Failure, project: Project): string[] {
  const code = problem.code ? paint.dim(` (${problem.code})`) : '';
  const [first, ...rest] = plain(problem.message).split('\n');
  const details = [...rest, ...describePlace(problem, project)];
  return [paint.yellow(`! ${first}`) + code, ...details.map((line) => indent(line))];
}

/** The path as the user would type it, and the line of code there. */
function describePlace({ file, line }: Failure, { tests, source }: Project): string[] {
  if (!file) return [];
  const side = source.files.has(file) ? source : tests;
  const path = plain(shortPath(join(side.dir, file.slice(side.movedTo?.length))));
  if (!line) return [`in ${path}`];
  const code = textAt(side.files, file).split('\n')[line - 1]?.trim().slice(0, 200);
  return [`at ${path}:${line}`, ...(code ? [paint.dim(`${line} | `) + plain(code)] : [])];
}

export function describeSkipped({ name, todo }: TestResult): string {
  return `${paint.yellow('○')} ${plain(name)} (${todo ? 'to do' : 'skipped'})`;
}

export function describeOutput({ output, outputCut }: Verdict): string[] {
  if (output === '') return [];
  const cut = outputCut ? [paint.dim('The output was cut at 64 KB.')] : [];
  return [paint.dim('Printed:'), indent(plain(output.trimEnd())), ...cut];
}

function leftOut(amount: number): string[] {
  return amount > 0 ? [paint.dim(`… and ${amount} more. --json lists them all.`)] : [];
}
