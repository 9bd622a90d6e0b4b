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
      /^For sign\(-\d+\), your code gives "plus", and the rules give "minus"\.$/,
    ),
  });
});

it('tries a class through its methods, whatever its fields are', async () => {
  const counter = (members) => ({ 'src/counter.ts': `export class Counter { ${members} }` });
  const test = {
    'test/counter.test.ts': `import { Counter } from '../src/counter';
      it('adds', () => { const it = new Counter(); it.add(2); expect(it.total()).toBe(2); });`,
  };
  const sum = 'private sum = 0; add(n: number) { this.sum += n; } total() { return this.sum; }';
  const { dir, kata } = await kataFrom(
    historyOf([
      ['red', test],
      ['green', counter(sum)],
    ]),
  );
  const check = `steps/${kata.steps[0].name}/checks/inputs.generated.test.ts`;
  write(dir, { [check]: read(dir, check).replace('it.skip', 'it') });

  const me = await learner({ name: dir });
  const fake = await me.save({ ...test, ...counter('add(_: number) {} total() { return 2; }') });
  expect(fake.counterexample).toBe(
    'For new Counter(), then total(), your code gives 2, and the rules give 0.',
  );
  expect((await me.save(counter(sum.replaceAll('sum', 'other')))).counterexample).toBeNull();
});

it('does not need what only the Jest config requires', async () => {
  const files = {
    'package.json': '{ "devDependencies": { "ts-jest": "^29.0.0" } }',
    'jest.config.js': "module.exports = require('ts-jest').createDefaultPreset();",
  };
  expect((await kataFrom(historyOf(COMMITS, files))).breaches).toEqual([]);
});
