import { courseOf, isOpen } from '../../workspace/course';
import { KataError } from '../../common/errors';
import { besideOurs, besideSolution, type Comparison, diffPhases } from '../../kata/changes';
import { findStage, type StepOrPhase } from '../../kata/find-step';
import { type Kata, lastPhase, phaseBefore } from '../../kata/kata';
import { readOpenKata } from '../../kata/open/open-kata';
import { readProject } from '../../runner/node/read-project';
import { chooseKata } from '../choose-kata';
import { chooseWorkspace } from '../choose-workspace';
import type { Options } from '../options';
import { type ExitCode, report } from '../../ui/terminal/output';
import { describeComparison } from '../../ui/terminal/diff';

export function run(
  options: Options & { mine?: boolean },
  first?: string,
  second?: string,
): ExitCode {
  const changes = findChanges(options, first, second);
  report(options, { changes }, () =>
    changes.flatMap((change) => [...describeComparison(change), '']),
  );
  return 0;
}

function findChanges(
  options: Options & { mine?: boolean },
  first?: string,
  second?: string,
): Comparison[] {
  if (options.mine) return [besideMine(options, first)];
  if (first === undefined) {
    throw new KataError('diff needs a step, two steps, or --mine.', 'Try `kata diff 2`.');
  }
  const kata = chooseKata(options);
  return second === undefined ? withinStep(kata, first) : [betweenSteps(kata, first, second)];
}

function withinStep(kata: Kata, typed: string): Comparison[] {
  const { step, phase } = findStage(kata, typed);
  return (phase ? [phase] : step.phases).map((it) => ({
    title: `${step.name}/${it.name}`,
    files: diffPhases(phaseBefore(kata, it), it),
  }));
}

function betweenSteps(kata: Kata, first: string, second: string): Comparison {
  const { step: from, phase: fromPhase = lastPhase(from) } = findStage(kata, first);
  const { step: to, phase: toPhase = lastPhase(to) } = findStage(kata, second);
  return {
    title: `${from.name}/${fromPhase.name} to ${to.name}/${toPhase.name}`,
    files: diffPhases(fromPhase, toPhase),
  };
}

function besideMine(options: Options, typed?: string): Comparison {
  const { workspace, kata } = chooseWorkspace(options);
  const progress = workspace.peek();
  if (!kata || !progress) {
    throw new KataError(
      'this workspace has no step to compare with.',
      'Run `kata review` to see your own changes.',
    );
  }
  if (typed === undefined && isOpen(kata, progress))
    return besideSolution(readProject(workspace.dir), readOpenKata(kata).solution);
  const stage: StepOrPhase =
    typed === undefined ? courseOf(kata, progress) : findStage(kata, typed);
  const { step, phase = lastPhase(step) } = stage;
  return besideOurs(readProject(workspace.dir), step, phase);
}
