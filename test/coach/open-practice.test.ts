import { beginPractice } from '../../src/workspace/begin';
import { parseKata } from '../../src/kata/parse-kata';
import { memoryFolder } from '../support/memory';
import {
  EVERY_3,
  ONE,
  ONLY_3,
  SIX,
  THREE,
  TOY_REQUIREMENTS,
  toyKata,
  toyPractice,
  toySource,
  toyTests,
} from '../support/toy';

const statesOf = ({ requirements }) => requirements.map(({ state }) => state).join(' ');

it.each([
  ["''", [], 'open open', 'Write a test that fails', '"1 is 1"'],
  ["''", [THREE], 'open open', 'Make it pass', 'A fixed answer will do'],
  ["''", ["says(3, 'Buzz')"], 'open open', 'Mend the failing test', '"1 is 1"'],
  [ONLY_3, [ONE, THREE], 'done open', 'Write a test that fails', '"6 is Fizz"'],
  ['n', [ONE], 'done open', 'Tidy up, then choose a test', '"3 is Fizz"'],
  [EVERY_3, [], 'untested untested', 'Write a test', '"1 is 1"'],
  [EVERY_3, [ONE], 'done untested', 'Write a test', '"3 is Fizz"'],
  [EVERY_3, ["says(98, '98')", "says(99, 'Fizz')"], 'done done', 'Try the mutants', 'kata mutate'],
])('with the source %s and the tests %j', async (source, tests, states, due, hint) => {
  const { coach, save } = await toyPractice('open');
  const report = await save({ ...toySource(source), ...toyTests(...tests) });
  expect([statesOf(report as never), report.due]).toEqual([states, due]);
  expect(report).toMatchObject({ step: null, finished: states === 'done done' });
  expect((await coach.hint()).text).toContain(hint);
});

it('says what is left on next, and sums up at the end', async () => {
  const { coach, save } = await toyPractice('open');
  await save({ ...toySource(EVERY_3), ...toyTests(ONE) });
  expect(await coach.next()).toMatchObject({
    done: false,
    missing: ['"Fizz" holds, but your tests would not catch a source that says Pop.'],
  });
  const { summary } = await save(toyTests(ONE, SIX));
  expect(summary).toBe('2 requirements done, with 2 tests. It took 2 runs.');
  expect(await coach.next()).toMatchObject({ done: true, missing: [] });
});

it('takes a requirement back when its test goes', async () => {
  const { save } = await toyPractice('open');
  await save({ ...toySource(EVERY_3), ...toyTests(ONE, SIX) });
  expect(await save(toyTests(ONE))).toMatchObject({ finished: false, summary: undefined });
});

it('keeps the requirements in the history, as goals', async () => {
  const { save, workspace } = await toyPractice('open');
  await save({ ...toySource(EVERY_3), ...toyTests(ONE) });
  expect((await workspace.recall(workspace.state.head)).shown.goals).toEqual([
    { say: 'Numbers', met: true },
    { say: 'Fizz (untested)', met: false },
  ]);
});

it('has the statement as its lesson, no steps, and our source only at the end', async () => {
  const { coach, save } = await toyPractice('open');
  const check = await coach.check();
  expect([coach.lesson(check), coach.compare(check)]).toEqual(['Write src/say.ts.', undefined]);
  await expect(coach.goTo('2')).rejects.toThrow('open practice has no steps');
  await save({ ...toySource(`(${EVERY_3})`), ...toyTests(ONE, SIX) });
  expect(coach.compare(await coach.check()).files).toMatchObject([{ added: 1, removed: 1 }]);
});

it('is always open in a kata without steps', async () => {
  const settings = { format: 1, name: 'bare', title: 'Bare', teaches: 'little', minutes: 1 };
  const solution = { 'steps/open/solution/src/say.ts': `${EVERY_3};` };
  const kata = parseKata(
    memoryFolder({ 'steps/kata.json': settings, ...TOY_REQUIREMENTS, ...solution }),
  );
  expect(beginPractice(kata)).toMatchObject({
    progress: { step: null, requirements: [{ state: 'open' }, { state: 'open' }] },
    toEdit: ['src/say.ts'],
  });
});

it('cannot begin in a kata without requirements', () => {
  expect(() => beginPractice(toyKata(), { open: true })).toThrow('toy has no requirements');
});
