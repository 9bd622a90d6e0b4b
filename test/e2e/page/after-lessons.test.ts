import { game, IMPORT, says, SOURCE, TESTS, WHOLE_GAME } from '../../support/learner';
import { practiceBook, useBrowser, visit } from '../../support/practice-page';

const book = practiceBook('fizzbuzz', 'overdue-notices');
const newContext = useBrowser();
const FIRST = { [TESTS]: IMPORT + says(1, '1'), [SOURCE]: game('String(n)') };

async function onGreenUnder(constraint) {
  const me = await visit(await newContext(), `${book.at('fizzbuzz')}#mode=open`);
  await me.run(FIRST);
  await me.press('Constraints');
  await me.page.getByLabel(new RegExp(`^\\s*${constraint}`)).check();
  await me.press('Close');
  await me.sees('#constraints', constraint);
  return me;
}

it('follows open practice to its end, and sets a second attempt beside it', async () => {
  const me = await visit(await newContext(), `${book.at('fizzbuzz')}#mode=open`);
  await me.press('Hint');
  await me.sees('#notice', /Hint/);
  await me.run({ [TESTS]: IMPORT + says(9, 'Fizz'), [SOURCE]: WHOLE_GAME });
  expect(await me.text('#lists')).toMatch(/done\s+A multiple of 3[^]*untested/);
  const count = "it('counts', () => expect(new FizzBuzz().generate()).toHaveLength(100));\n";
  const rest = says(7, '7') + says(9, 'Fizz') + says(20, 'Buzz') + says(45, 'FizzBuzz');
  await me.run({ [TESTS]: IMPORT + count + rest });
  expect(await me.text('#task')).toContain('Try the mutants');
  const noted = () => me.page.evaluate(() => localStorage['tdd-kata:progress:fizzbuzz']);
  expect(JSON.parse(await noted())).toMatchObject({ finished: true, step: null });

  await me.press('Start again');
  await me.sees('#findings', /Write a test/);
  expect(await me.code(TESTS)).toBe('');
  await me.run(FIRST);
  await me.press('Review');
  await me.sees('#dialog', /Attempt 1: open practice, finished[^]*This attempt/);
});

it('offers the files of the statement beside those that are given', async () => {
  const me = await visit(await newContext(), `${book.at('overdue-notices')}#mode=open`);
  expect(await me.text('#source-tabs')).toMatch(/src\/overdue-notices.ts[^]*src\/ports.ts/);
  await me.press('Statement');
  await me.sees('#dialog', /Build a class OverdueNotices/);
});

it('holds the light until it is named, and the review lists the surprise', async () => {
  const me = await onGreenUnder('predict');
  expect(await me.run({ [TESTS]: FIRST[TESTS] + says(3, 'Fizz') })).toBe('predict');
  expect([await me.lights(), await me.page.locator('.mark-red').count()]).toEqual(['G', 0]);
  await me.press('green');
  expect([await me.light(), await me.text('#notice')]).toEqual([
    'red',
    expect.stringMatching(/surprise/i),
  ]);
  await me.press('Review');
  await me.sees('#dialog', /surprise/i);
});

it('takes a failing change back under tcr, and undo restores it', async () => {
  const me = await onGreenUnder('tcr');
  await me.run({ [SOURCE]: game("'wrong'") });
  expect(await me.code(SOURCE)).toContain('String(n)');
  await me.press('Undo');
  expect(await me.code(SOURCE)).toContain('wrong');
});

it('goes back to green when the two minutes of baby-steps are up', async () => {
  const me = await onGreenUnder('baby-steps');
  // Its clock ticks once a second, and nothing else of the page waits that long.
  await me.page.evaluate(`{
    const wait = setTimeout;
    setTimeout = (then, ms) => wait(then, ms === 1000 ? 20 : ms);
  }`);
  await me.write({ [SOURCE]: '// too big a step' });
  await me.sees('#notice', /Two minutes/);
  await me.press('Undo');
  expect(await me.code(SOURCE)).toBe('// too big a step');
});
