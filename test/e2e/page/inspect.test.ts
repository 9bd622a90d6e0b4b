import { seriousAxeFindings } from '../../support/browser';
import { eventually } from '../../support/commands';
import { SOURCE, TESTS } from '../../support/learner';
import { practiceBook, useBrowser, visit } from '../../support/practice-page';

const book = practiceBook('fizzbuzz');
const newContext = useBrowser();
const FILES = {
  [TESTS]: `import { say } from '../src/fizz-buzz';
it('one', () => expect(say(1)).toBe('1'));
it('three', () => expect(say(3)).toBe('Fizz'));
it.skip('five', () => {});`,
  [SOURCE]: `export function say(n: number) {
  console.log('saying', n);
  const rest = n % 3;
  if (rest === 0) {
    return 'fizz';
  }
  return String(n);
}`,
};

async function afterRun(options = {}) {
  const me = await visit(await newContext(options), book.at('fizzbuzz'));
  await me.run(FILES);
  const all = (selector, read) => me.page.locator(selector).evaluateAll(read);
  return {
    ...me,
    values: () => all('#source [data-values]', (lines) => lines.map((it) => it.dataset.values)),
    ran: () => all('#source .mark-ran', (lines) => lines.map((it) => it.textContent.trim())),
    gutter: () =>
      all('.test-mark', (marks) =>
        marks.map((it) => /test-(passed|failed|skipped)/.exec(it.className)[1]),
      ),
  };
}

it('marks each test, puts logs beside their line, and traces nothing unasked', async () => {
  const me = await afterRun();
  expect([await me.gutter(), await me.values(), await me.ran()]).toEqual([
    ['passed', 'failed', 'skipped'],
    ['logged saying 1, saying 3'],
    [],
  ]);
});

it('shows a test alone when its mark is chosen, though lines were added since', async () => {
  const me = await afterRun();
  await me.write({ [SOURCE]: `// new\n${FILES[SOURCE]}` });
  await me.page.locator('.test-passed').click();
  await me.sees('#values', /returns '1'/);
  expect((await me.ran()).slice(-2)).toEqual(['if (rest === 0) {', 'return String(n);']);
  expect(await me.text('#findings')).not.toMatch(/three|saying 3/);
  await me.press('All tests');
  expect([await me.ran(), await me.text('.failure h3')]).toEqual([[], 'three']);
});

it.each(['light', 'dark'])(
  'shows the values of a failing test in %s, until the next run',
  async (colorScheme) => {
    const me = await afterRun({ colorScheme });
    await me.press('See the values in "three"');
    await me.sees('#values', /fizz-buzz.ts:3\s+rest = 0/);
    expect(await me.values()).toEqual(['n = 3', 'logged saying 3', 'rest = 0', "returns 'fizz'"]);
    expect(await seriousAxeFindings(me.page)).toEqual([]);
    await me.run({ [SOURCE]: FILES[SOURCE].replace('fizz', 'Fizz') });
    expect([await me.gutter(), await me.ran()]).toEqual([['passed', 'passed', 'skipped'], []]);
  },
);

it('gives no light away while a prediction is due', async () => {
  const me = await afterRun();
  await me.press('Constraints');
  await me.page.getByLabel(/^\s*predict/).check();
  await me.press('Close');
  await me.press('See the values in "three"');
  expect(await me.run({ [TESTS]: `${FILES[TESTS]}\nmissing();` })).toBe('predict');
  await me.press('Refactor');
  await me.sees('#dialog', /run your edits first/);
  expect(await me.text('#dialog')).not.toContain('Create');
  await me.press('Close');
  // Longer than the editor waits before it underlines an error.
  await me.page.waitForTimeout(1500);
  const errors = () => me.page.locator('.cm-lintRange-error').count();
  expect([await me.gutter(), await me.values(), await errors()]).toEqual([[], [], 0]);
  await me.press('amber');
  await eventually(async () => expect(await errors()).toBe(1));
});

it('links a timeout to the loop in the source', async () => {
  const me = await afterRun();
  await me.run({
    [SOURCE]: FILES[SOURCE].replace('if (rest === 0) {', 'while (rest === 1) {}\n  if (n) {'),
  });
  await me.sees('.failure', /fizz-buzz.ts:4/);
  expect(await me.text('#source .mark-amber')).toContain('while');
});

it('stops a run, records nothing of it, and runs again', async () => {
  const me = await afterRun();
  await me.write({ [SOURCE]: `while (Date.now());\n${FILES[SOURCE]}` });
  await me.button('Run').click();
  await me.press('Stop');
  expect([await me.light(), await me.lights()]).toEqual(['stopped', 'R']);
  expect(await me.run(FILES)).toBe('red');
});
