// The versions of the tests and of the source that a simulated learner can write.
import { filterFiles, mergeFiles, textAt, textFiles } from '../../src/common/files';
import { readFolder, readPhase, readStep } from '../../src/kata/contents';
import { finalStep, stretchOf } from '../../src/kata/kata';
import { readOpenGiven, readOpenKata } from '../../src/kata/open/open-kata';
import { isProgram, isTest } from '../../src/common/paths';

const program = ({ files }) => filterFiles(files, isProgram);
const NOTHING = textFiles({});

/** Both lists have an entry for each phase of the kata, after an empty one. */
export function routeInSteps(kata) {
  const phases = [{}, ...kata.steps.flatMap((step) => step.phases)];
  const side = (name) => [NOTHING, ...phases.slice(1).map((it) => program(readPhase(it)[name]))];
  const indexesOf = (steps) => steps.flatMap((it) => it.phases).map((it) => phases.indexOf(it));
  const given = kata.steps.map((step) => ({
    start: indexesOf([step])[0] - 1,
    files: readFolder(step, 'given'),
  }));
  return {
    tests: side('tests'),
    sources: side('source'),
    at(number) {
      const step = kata.steps[number - 1];
      const own = indexesOf([step]);
      const [, following] = stretchOf(kata, step).filter((it) => it.number >= number);
      return {
        step,
        start: own[0] - 1,
        end: own.at(-1),
        /** The last version of the source that still fits this step's tests. */
        lastSource: indexesOf(stretchOf(kata, step)).at(-1),
        followingTest: following?.phases[0].kind === 'red' ? own.at(-1) + 1 : undefined,
        phaseWith: (task) => own.find((index) => task.includes(phases[index].task)),
        given: given.slice(0, number),
        reference: readStep(finalStep(kata, step)).source,
      };
    },
  };
}

/** The tests are the kata's checks, one requirement after another. */
export function routeInOpen(kata) {
  const { requirements, checks, solution } = readOpenKata(kata);
  const asTests = (names) =>
    new Map(
      [...checks.files]
        .filter(([path]) => !isTest(path) || names.some((it) => path === `checks/${it}.test.ts`))
        .map(([path, bytes]) => [path.replace('checks/', 'test/'), bytes]),
    );
  const names = requirements.map(({ name }) => name);
  const tests = [NOTHING, ...names.map((_, index) => asTests(names.slice(0, index + 1)))];
  const earlier = kata.steps.map((step) => program(readStep(step).source));
  const sources = [NOTHING, ...earlier, program(solution)];
  const place = {
    start: 0,
    end: tests.length - 1,
    lastSource: sources.length - 1,
    phaseWith: () => undefined,
    given: [{ start: 0, files: readOpenGiven(kata) }],
    reference: solution,
  };
  return { tests, sources, at: () => place };
}

/** The file that a version has changed, which is where a learner makes their mistakes. */
export function changedFile(versions, index, isWanted) {
  const paths = [...versions[index].keys()].filter(isWanted);
  const before = versions[index - 1] ?? NOTHING;
  return paths.find((it) => textAt(versions[index], it) !== textAt(before, it)) ?? paths[0];
}

export function withText(files, path, edit) {
  return path ? mergeFiles(files, textFiles({ [path]: edit(textAt(files, path)) })) : files;
}
