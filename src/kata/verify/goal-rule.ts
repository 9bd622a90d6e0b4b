import { checkSelector } from '../../runner/syntax';
import { readPhase, readTestsAndChecks } from '../contents';
import { isGoalMet } from '../goals';
import { type Phase, phaseBefore } from '../kata';
import type { Goal } from '../schema';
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

function selectorsOf({ facts }: Goal): string[] {
  return facts.flatMap((fact) => ('select' in fact ? [fact.select, fact.each ?? '*'] : []));
}

async function isMetIn(phase: Phase, goal: Goal, { step, runner }: PhaseContext): Promise<boolean> {
  const project = readPhase(phase);
  return isGoalMet(goal, project, {
    verdict: await runner.runCached(project.tests, project.source),
    runCached: (tests, source) => runner.runCached(tests, source),
    examples: () => readTestsAndChecks(step),
  });
}
