import { cpSync } from 'node:fs';
import { readStep } from '../../../src/kata/contents';
import { textAt } from '../../../src/common/files';
import { findKata } from '../../../src/kata/node/catalogue';
import { readOpenKata } from '../../../src/kata/open/open-kata';
import { kataJson } from '../../support/commands';
import { folder, write } from '../../support/folders';
import { learner } from '../../support/learner';

const kata = findKata('bowling');
const [SOURCE, TESTS] = ['src/game.ts', 'test/game.test.ts'];
const RIGHT = textAt(readStep(kata.steps.at(-1)).source.files, SOURCE);
const scoring = (line) => ({ [SOURCE]: RIGHT.replace('let total = 0;', `${line} let total = 0;`) });
const SPARE_FIRST = {
  [SOURCE]: RIGHT.replace(
    'this.isStrike(start) ? 1',
    'this.isStrike(start) && !this.isSpare(start) ? 1',
  ),
};
const EXAMPLES = Object.fromEntries(
  [...readOpenKata(kata).checks.files.keys()]
    .filter((path) => /^checks\/([\w-]+\.test|games)\.ts$/.test(path))
    .map((path) => [path.replace('checks', 'test'), textAt(readOpenKata(kata).checks.files, path)]),
);
const scores = (rolls, score) => ({
  [TESTS]: `import { Game } from '../src/game';
    it('scores', () => {
      const game = new Game();
      for (const pins of [${rolls}]) game.roll(pins);
      expect(game.score()).toBe(${score});
    });`,
});
const SENTENCE = /^For the game of (.*), your code gives (\d+), and the rules give (\d+)\.$/;
const open = () => learner({ name: 'bowling', open: true });
const titlesOpen = ({ requirements }) =>
  requirements.filter(({ state }) => state === 'open').map(({ title }) => title);

it('asks for the smallest game that is scored wrongly, and that test is a right red', async () => {
  const me = await open();
  const told = await me.save({ ...EXAMPLES, ...SPARE_FIRST });
  const [, game, , score] = SENTENCE.exec(told.counterexample);
  const rolls = game
    .replace(/(\d+) gutter balls/g, (_, count) => Array(Number(count)).fill(0).join(', '))
    .replace(/then |\[|\]/g, '');
  expect(rolls.split(', ').filter((pins) => pins !== '0').length).toBeLessThanOrEqual(3);
  expect(told).toMatchObject({
    light: 'green',
    finished: false,
    action: 'write-test',
    task: `${told.counterexample} Write that test.`,
  });
  expect(kataJson(['next'], me.dir)).toMatchObject({
    counterexample: told.counterexample,
    missing: expect.arrayContaining([expect.stringContaining(told.counterexample)]),
  });

  expect(await me.save(scores(rolls, score))).toMatchObject({ light: 'red', action: 'make-pass' });
  expect(await me.save({ [SOURCE]: RIGHT })).toMatchObject({
    action: 'finished',
    counterexample: null,
  });
});

it('leaves the choice of the next test to a learner who has not tried that rule', async () => {
  const me = await open();
  const sum = scoring('if (this.rolls) return this.rolls.reduce((a, b) => a + b);');
  const report = await me.save({ ...scores('...Array(20).fill(1)', 20), ...sum });
  expect(report.task).not.toContain('For the game');
  expect(report.counterexample).toMatch(SENTENCE);
});

it('opens a requirement for as long as a right test fails for it', async () => {
  const me = await open();
  const rolls = [6, 4, 7, 1, 2, 3, ...Array(14).fill(0)];
  const odd = scoring(`if (this.rolls.join() === '${rolls}') return 0;`);
  expect((await me.save({ ...EXAMPLES, ...odd })).finished).toBe(true);
  const report = await me.save(scores(rolls, 30));
  expect(report.finished).toBe(false);
  expect(titlesOpen(report)).toEqual(['A spare earns the next roll as a bonus']);
});

it('does not blame a rule that holds for the red of one that does not', async () => {
  const me = await open();
  const source = textAt(readStep(kata.steps[2]).source.files, SOURCE);
  const before = await me.save({
    [SOURCE]: source,
    ...scores('6, 4, 3, ...Array(17).fill(0)', 16),
  });
  const after = await me.save(scores('6, 4, 10, 3, ...Array(15).fill(0)', 36));
  expect(after.light).toBe('red');
  expect(titlesOpen(after)).toEqual(titlesOpen(before));
});

it('says so when the code never ends on a generated game', async () => {
  const me = await open();
  await me.save({ ...EXAMPLES, [SOURCE]: RIGHT });
  write(me.dir, scoring('while (this.rolls[7] === 9);'));
  expect(kataJson(['check', '--timeout', '2'], me.dir)).toMatchObject({
    verdict: { light: 'green' },
    finished: false,
    task: expect.stringContaining('Our checks did not finish on your code'),
    notes: [],
  });
  expect(kataJson(['hint', '--timeout', '2'], me.dir).text).toContain('did not finish');
});

it('holds a step until the code follows its rule for generated games', async () => {
  const me = await learner({ name: 'bowling', at: 7 });
  await me.copy(kata.steps[6].phases[0]);
  await me.save(SPARE_FIRST);
  const { done, counterexample, missing } = await me.next();
  expect(counterexample).toMatch(SENTENCE);
  expect({ done, missing }).toEqual({
    done: false,
    missing: [`${counterexample} Write that test.`],
  });
});

it('calls nothing finished when a round of checks cannot run at all', async () => {
  const dir = folder();
  cpSync(kata.root, dir, { recursive: true });
  write(dir, { 'steps/open/checks/games.generated.test.ts': "require('./gone');" });
  const me = await learner({ name: dir, open: true });
  expect(await me.save({ ...EXAMPLES, [SOURCE]: RIGHT })).toMatchObject({
    finished: false,
    task: expect.stringContaining('cannot run, even on its own code'),
  });
});
