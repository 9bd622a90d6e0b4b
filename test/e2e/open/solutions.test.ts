// A kata with requirements needs a file in solutions/, written from its statement alone. It exports
// `right` and `wrong` solutions by name. A wrong one comes with a right test that it fails.
import { mergeFiles, textFiles } from '../../../src/common/files';
import { readTestsAndChecks } from '../../../src/kata/checks';
import { hasRequirements } from '../../../src/kata/kata';
import { findKata, listKatas } from '../../../src/kata/node/catalogue';
import { readOpenGiven, readOpenKata } from '../../../src/kata/open/open-kata';
import { writeFiles } from '../../../src/node/disk';
import { learner } from '../../support/learner';
import { runner } from '../../support/runner';

const names = listKatas()
  .filter(hasRequirements)
  .map(({ name }) => name);

describe.each(names)('%s', (name) => {
  const { right, wrong } = jest.requireActual(`./solutions/${name}`);
  const kata = findKata(name);
  const { checks } = readOpenKata(kata);
  const sourceOf = (files) => ({
    ...checks,
    only: undefined,
    files: mergeFiles(readOpenGiven(kata), textFiles(files)),
  });

  /** A learner who has written a test of every example that a hint could give. */
  async function withEveryExample(files) {
    const me = await learner({ name, open: true });
    const isWritten = (path) => !/\.(generated|combined)\.test\.ts$/.test(path);
    const tests = [...checks.files].filter(([path]) => isWritten(path));
    writeFiles(me.dir, new Map(tests.map(([path, it]) => [path.replace('checks', 'test'), it])));
    writeFiles(me.dir, textFiles(files));
    return me.coach.report(await me.coach.check());
  }

  it('has four right solutions and ten wrong ones', () => {
    expect(Object.keys(right).length).toBeGreaterThanOrEqual(4);
    expect(Object.keys(wrong).length).toBeGreaterThanOrEqual(10);
  });

  it.each(Object.entries(right))('is finished by %s', async (_, files) => {
    expect(await withEveryExample(files)).toMatchObject({
      counterexample: null,
      action: 'finished',
    });
  });

  it.each(Object.entries<{ files; shownBy }>(wrong))(
    'is not finished by code that is wrong: %s',
    async (_, { files, shownBy }) => {
      const test = { ...checks, only: undefined, files: textFiles({ 'test/a.test.ts': shownBy }) };
      const shown = await runner.run({ tests: test, source: sourceOf(files) }, { seconds: 60 });
      expect(shown.light).toBe('red');

      const { finished, counterexample, requirements } = await withEveryExample(files);
      expect({ finished, counterexample }).toEqual({
        finished: false,
        counterexample: expect.stringMatching(/your code/i),
      });
      expect(requirements.map(({ state }) => state)).toContain('open');
    },
  );

  // FizzBuzz's last step asks for more than its statement does.
  const guided = name === 'fizzbuzz' ? kata.steps.at(-2) : kata.steps.at(-1);
  const lightInSteps = async (files) => {
    const project = { tests: readTestsAndChecks(kata, guided), source: sourceOf(files) };
    return (await runner.run(project, { seconds: 60, types: false })).light;
  };

  it.each(Object.entries(right))('passes the last step with %s', async (_, files) => {
    expect(await lightInSteps(files)).toBe('green');
  });

  it.each(Object.entries<{ files }>(wrong))('fails the last step: %s', async (_, { files }) => {
    expect(await lightInSteps(files)).toBe('red');
  });
});
