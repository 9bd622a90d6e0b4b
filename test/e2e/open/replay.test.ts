// Plays each kata open. A kata with requirements needs a file in routes/, which has its name and exports:
//   routes         three or more unlike ways through, each a list of saves
//   solutionFirst  a way whose first save is a whole solution, and no test
//   alone          test files that are saved by themselves, each with the requirements that it earns
// A save is { write, light }. It may name the requirements that are then `done` and `untested`.
import { readdirSync } from 'node:fs';
import { hasRequirements } from '../../../src/kata/kata';
import { readOpenKata } from '../../../src/kata/open/open-kata';
import { writeFiles } from '../../../src/node/disk';
import { findKata, listKatas } from '../../../src/kata/node/catalogue';
import { write } from '../../support/folders';
import { learner } from '../../support/learner';

const UNWANTED = ['wrong-expectation', 'slip', 'never-red', 'other-step', 'weak-tests'];
const names = listKatas()
  .filter(hasRequirements)
  .map(({ name }) => name);

it('has routes for every kata with requirements', () => {
  const files = readdirSync(`${__dirname}/routes`);
  expect(files.sort()).toEqual(names.map((name) => `${name}.ts`).sort());
});

describe.each(names)('%s', (name) => {
  const { routes, solutionFirst, alone } = jest.requireActual(`./routes/${name}`);
  const { requirements, solution } = readOpenKata(findKata(name));

  async function save({ dir, coach }, files) {
    write(dir, files);
    const report = coach.report(await coach.check());
    const those = (state) =>
      requirements.filter((_, at) => report.requirements[at].state === state).map((it) => it.name);
    const unwanted = report.advice.filter(({ code }) => UNWANTED.includes(code));
    const { light } = report.verdict;
    return { ...report, light, unwanted, done: those('done'), untested: those('untested') };
  }

  async function replay(me, saves) {
    for (const [index, { write: files, ...expected }] of saves.entries()) {
      const finished = index === saves.length - 1;
      const report = await save(me, files);
      expect({ index, ...report }).toMatchObject({ index, finished, unwanted: [], ...expected });
    }
  }

  it('has three routes', () => expect(Object.keys(routes).length).toBeGreaterThanOrEqual(3));

  it.each(Object.entries(routes))('can be finished %s', async (_, saves) => {
    await replay(await learner({ name, open: true }), saves);
  });

  it('wants a test of every requirement when the solution comes first', async () => {
    const [first, ...rest] = solutionFirst;
    const untested = requirements.map((it) => it.name);
    await replay(await learner({ name, open: true }), [{ ...first, untested }, ...rest]);
  });

  it.each(Object.entries(alone))('gives its due to %s', async (_, { write: files, earns }) => {
    const me = await learner({ name, open: true });
    writeFiles(me.dir, solution.files);
    expect((await save(me, files)).done).toEqual(earns);
  });
});
