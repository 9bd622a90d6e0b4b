import { historyOf, kataFrom, MINUS, PLUS, sign, tests, TWO_SIGNS } from '../../support/author';
import { kataJson } from '../../support/commands';
import { read, write } from '../../support/folders';
import { learner } from '../../support/learner';

const COMMITS = [
  ['red: plus', tests(PLUS)],
  ['green', sign("'plus'")],
  ['red: minus', tests(PLUS, MINUS)],
  ['green', sign(TWO_SIGNS)],
];

it('leaves a check that, once the author takes its skip away, refuses a table', async () => {
  const { dir, kata, breaches } = await kataFrom(historyOf(COMMITS));
  const warningsNow = () => kataJson(['verify', '--kata', dir]).katas[0].warnings;
  expect(breaches).toEqual([]);
  expect(warningsNow()).toMatchObject([{ code: 'unchecked' }]);

  const check = `steps/${kata.steps[1].name}/checks/inputs.generated.test.ts`;
  write(dir, { [check]: read(dir, check).replace('it.skip', 'it').replace('min: 0', 'min: -99') });
  expect(warningsNow()).toEqual([]);

  const me = await learner({ name: dir, at: 2 });
  await me.save({ ...tests(PLUS, MINUS), ...sign("n === -1 ? 'minus' : 'plus'") });
  expect(await me.next()).toMatchObject({
    done: false,
    counterexample: expect.stringMatching(
      /^For -\d+, your code gives "plus", and the rules give "minus"\.$/,
    ),
  });
});

it('does not need what only the Jest config requires', async () => {
  const files = {
    'package.json': '{ "devDependencies": { "ts-jest": "^29.0.0" } }',
    'jest.config.js': "module.exports = require('ts-jest').createDefaultPreset();",
  };
  expect((await kataFrom(historyOf(COMMITS, files))).breaches).toEqual([]);
});
