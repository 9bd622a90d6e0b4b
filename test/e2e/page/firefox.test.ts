import { launchFirefox } from '../../support/browser';
import { game, IMPORT, says, SOURCE, TESTS } from '../../support/learner';
import { practiceBook, useBrowser, visit } from '../../support/practice-page';

const book = practiceBook('fizzbuzz');
const newContext = useBrowser(launchFirefox);

it('gives a cycle, a type error and a loop their lights in Firefox', async () => {
  const me = await visit(await newContext(), `${book.at('fizzbuzz')}#step=7`);
  await me.sees('#title', /Step 07/);
  expect(await me.run({ [TESTS]: IMPORT + says(3, 'Fizz') })).toBe('red');
  expect(await me.text('#findings')).toMatch(/test.ts:2\s+Expected: "Fizz"\s+Received: "3"/);
  expect(await me.run({ [SOURCE]: game('n') })).toBe('amber');
  expect(await me.text('#findings')).toContain('TS2322');
  expect(await me.run({ [SOURCE]: `while (Date.now());\n${game("''")}` })).toBe('amber');
  expect(await me.text('#findings')).toContain('Stopped after 5 s');
  expect(await me.run({ [SOURCE]: game("n === 3 ? 'Fizz' : String(n)") })).toBe('green');
  await me.press('Next');
  await me.reload();
  expect([await me.text('#title'), await me.lights()]).toEqual([
    expect.stringMatching(/Step 08/),
    'GRAAG',
  ]);
});
