// Tries each goal on designs other than the kata's. A kata's file in designs/ exports, for each
// phase with goals, such as '06/1-refactor':
//   starts        code that nobody has refactored, which meets none of the phase's goals
//   refactorings  honest work, which meets them all
//   cheats        work that only seems to, each with pieces of what its `unmet` goals say
// A design is files that are laid over those of the last passing phase before. Null deletes one.
import { filterFiles, mergeFiles, textFiles } from '../../../src/common/files';
import { twoDigits } from '../../../src/common/text';
import { phaseFiles } from '../../../src/kata/changes';
import { readTestsAndChecks } from '../../../src/kata/checks';
import { readPhase } from '../../../src/kata/contents';
import { isGoalMet } from '../../../src/kata/goals/goals';
import { phaseBefore } from '../../../src/kata/kata';
import { KataRunner } from '../../../src/kata/kata-runner';
import { findKata, listKatas } from '../../../src/kata/node/catalogue';
import { candidatesOf, toProject } from '../../../src/runner/project';
import { firstTrouble } from '../../../src/runner/verdict';
import { runner } from '../../support/runner';

const phases = listKatas()
  .map(({ name }) => findKata(name))
  .flatMap((kata) => kata.steps.map((step) => ({ kata, step })))
  .flatMap(({ kata, step }) => step.phases.map((phase) => ({ kata, step, phase })))
  .filter(({ phase }) => phase.goals.length > 0)
  .map((it) => ({ ...it, key: `${twoDigits(it.step.number)}/${it.phase.name}` }));

describe.each(phases.map((it) => [it.kata.name, it.key, it] as const))('%s %s', (_, key, at) => {
  const { kata, step, phase } = at;
  const { starts = {}, refactorings = {}, cheats = {} } = designsOf(kata.name)[key] ?? {};
  const all = kata.steps.flatMap((it) => it.phases);
  const lastPassing = all.slice(0, all.indexOf(phase)).findLast(({ kind }) => kind !== 'red');
  const says = phase.goals.map(({ say }) => say);
  const saying = (pieces) => says.filter((say) => pieces.some((it) => say.includes(it)));

  /** The step's checks can pass only once its last green has been reached. */
  const isAfterGreen = step.phases
    .slice(step.phases.indexOf(phase))
    .every((it) => it.kind === 'refactor');

  async function unmetBy(design, mustPassChecks = false) {
    const texts = Object.fromEntries(Object.entries<string>(design).filter(([, text]) => text));
    const files = mergeFiles(phaseFiles(lastPassing), textFiles(texts));
    const project = toProject(
      '.',
      candidatesOf(filterFiles(files, (it) => design[it] !== null)),
      [],
    );
    const forKata = new KataRunner(runner, kata, 60);
    const verdict = await forKata.runWithTypes(project);
    const checks = readTestsAndChecks(kata, step);
    const runs = [
      verdict,
      mustPassChecks ? await forKata.runCached(checks, project.source) : verdict,
    ];
    expect(runs.filter(({ light }) => light !== 'green').map(firstTrouble)).toEqual([]);

    const before = phaseBefore(kata, step.phases[0]);
    const judge = {
      verdict,
      start: before && readPhase(before),
      runCached: (tests, source) => forKata.runCached(tests, source),
      examples: () => checks,
    };
    const unmet = [];
    for (const goal of phase.goals)
      if (!(await isGoalMet(goal, project, judge))) unmet.push(goal.say);
    return unmet;
  }

  it('has two starts and two refactorings, and two cheats for each goal', () => {
    const cheated = Object.values<{ unmet }>(cheats).flatMap(({ unmet }) => saying(unmet));
    const amounts = [
      Object.keys(starts).length,
      Object.keys(refactorings).length,
      ...says.map((say) => cheated.filter((it) => it === say).length),
    ];
    expect(Math.min(...amounts)).toBeGreaterThanOrEqual(2);
  });

  for (const [name, design] of Object.entries(starts))
    it(`ticks nothing for a start with ${name}`, async () =>
      expect(await unmetBy(design)).toEqual(says));

  for (const [name, design] of Object.entries(refactorings))
    it(`ticks all for ${name}`, async () =>
      expect(await unmetBy(design, isAfterGreen)).toEqual([]));

  for (const [name, { files, unmet }] of Object.entries<{ files; unmet }>(cheats))
    it(`sees through ${name}`, async () => expect(await unmetBy(files)).toEqual(saying(unmet)));
});

function designsOf(name) {
  return jest.requireActual(`./designs/${name}`).designs;
}
