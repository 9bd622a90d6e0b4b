import { filterFiles, mergeFiles, textFiles } from '../../src/common/files';
import { phaseFiles } from '../../src/kata/changes';
import { readTestsAndChecks } from '../../src/kata/checks';
import { isGoalMet } from '../../src/kata/goals/goals';
import { phaseBefore } from '../../src/kata/kata';
import { KataRunner } from '../../src/kata/kata-runner';
import { candidatesOf, toProject } from '../../src/runner/project';
import { firstTrouble } from '../../src/runner/verdict';
import { findKata } from '../../src/kata/node/catalogue';
import { runner } from './runner';

/**
 * The goals of a step that a design leaves unmet. The design is laid over the code that the step
 * starts from, where null deletes a file, and must pass the step's own tests and checks.
 */
export async function unmetGoals(kataName, number, design) {
  const kata = findKata(kataName);
  const step = kata.steps[number - 1];
  const texts = Object.fromEntries(Object.entries<string>(design).filter(([, text]) => text));
  const start = phaseFiles(phaseBefore(kata, step.phases[0]));
  const files = filterFiles(mergeFiles(start, textFiles(texts)), (path) => design[path] !== null);
  const project = toProject('.', candidatesOf(files), []);
  const forKata = new KataRunner(runner, kata, 60);
  const runCached = (tests, source) => forKata.runCached(tests, source);
  const examples = () => readTestsAndChecks(kata, step);

  const verdict = await forKata.runWithTypes(project);
  const lights = [verdict, await runCached(examples(), project.source)];
  expect(lights.filter(({ light }) => light !== 'green').map(firstTrouble)).toEqual([]);
  const unmet = [];
  for (const goal of step.phases.flatMap(({ goals }) => goals))
    if (!(await isGoalMet(goal, project, { verdict, runCached, examples }))) unmet.push(goal.say);
  return unmet;
}
