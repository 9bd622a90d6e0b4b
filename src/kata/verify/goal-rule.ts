import { checkSelector } from '../../runner/syntax';
import { readTestsAndChecks } from '../checks';
import { readPhase } from '../contents';
import { isGoalMet } from '../goals/goals';
import type { Goal } from '../goals/schema';
import { type Phase, phaseBefore } from '../kata';
import type { PhaseContext } from './rule';

/** A goal must be the work of its phase, and stay met while the refactoring goes on. */
export async function checkGoals(context: PhaseContext): Promise<string[]> {
  const { kata, step, phase } = context;
  const rest = step.phases.slice(step.phases.indexOf(phase));
  const end = rest.findIndex(({ kind }) => kind !== 'refactor');
  const [before, after] = [phaseBefore(kata, phase), end === -1 ? rest : rest.slice(0, end)];
  const wrong: string[] = [];
  for (const goal of phase.goals) {
    const [fault] = selectorsOf(goal).flatMap((selector) => checkSelector(selector) ?? []);
    if (fault) return [`the goal "${goal.say}" has a selector that cannot be read: ${fault}`];
    if (before && (await isMetIn(before, goal, context)))
      wrong.push(`the goal "${goal.say}" is met already in ${before.name}`);
    for (const later of after) {
      if (!(await isMetIn(later, goal, context)))
        wrong.push(`the goal "${goal.say}" is not met in ${later.name}`);
    }
  }
  return wrong;
}

/** A selector may stand in a pattern at any depth. */
function selectorsOf(part: object): string[] {
  return Object.entries(part).flatMap(([field, value]) => {
    if (typeof value === 'object') return selectorsOf(value);
    return field === 'select' || field === 'each' ? [value] : [];
  });
}

async function isMetIn(phase: Phase, goal: Goal, context: PhaseContext): Promise<boolean> {
  const { kata, step, runner } = context;
  const project = readPhase(phase);
  const start = phaseBefore(kata, step.phases[0]!);
  return isGoalMet(goal, project, {
    verdict: await runner.runCached(project.tests, project.source),
    start: start && readPhase(start),
    runCached: (tests, source) => runner.runCached(tests, source),
    examples: () => readTestsAndChecks(kata, step),
  });
}
