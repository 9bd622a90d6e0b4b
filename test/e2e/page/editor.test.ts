import { seriousAxeFindings } from '../../support/browser';
import { eventually } from '../../support/commands';
import { game, IMPORT, says, SOURCE, TESTS } from '../../support/learner';
import { practiceBook, useBrowser, visit } from '../../support/practice-page';

const book = practiceBook('fizzbuzz');
const newContext = useBrowser();
const open = async (options = {}) => visit(await newContext(options), book.at('fizzbuzz'));
const RED = { [TESTS]: IMPORT + says(3, 'Fizz'), [SOURCE]: game('String(n)') };

it("shows TypeScript's errors as you type, and follows a change in the other file", async () => {
  const me = await open();
  await me.write({
    [TESTS]: `${IMPORT}new FizzBuzz().generate();`,
    [SOURCE]: 'export class FizzBuzz {}',
  });
  await me.sees('#tests .cm-lintRange-error', /^generate$/);
  await me.write({ [SOURCE]: game("''") });
  await me.page.locator('#tests .cm-lintRange-error').waitFor({ state: 'detached' });
  expect(await me.lights()).toBe('');
});

it("completes Jest's matchers and the learner's methods, and gives types on hover", async () => {
  const me = await open();
  await me.write({
    [SOURCE]: game("''"),
    [TESTS]: `${IMPORT}const list = new FizzBuzz().generate();\n`,
  });
  await me.page.keyboard.type('expect(list).toHaveL');
  await me.sees('.cm-tooltip-autocomplete', /toHaveLength/);
  await me.page.keyboard.type(';new FizzBuzz().');
  await me.sees('.cm-tooltip-autocomplete', /generate/);
  await me.page.keyboard.press('Escape');
  await me.page.locator('#tests').getByText('list', { exact: true }).first().hover();
  await me.sees('.hover', /const list: string\[\]/);
});

it('shows the failure at its line, and marks what no test reaches', async () => {
  const me = await open();
  await me.run({ ...RED, [SOURCE]: `${RED[SOURCE]}\nexport function idle() {\n  return 7;\n}` });
  const failing = me.page.locator('#tests .mark-red');
  expect(await failing.getAttribute('data-note')).toBe('Expected: "Fizz"\nReceived: "3"');
  await me.sees('#source .mark-unreached', /return 7/);
  await me.press(`${TESTS}:2`);
  await me.page.keyboard.type(' // here');
  expect(await failing.textContent()).toMatch(/^it\('3 gives Fizz'.* \/\/ here$/);
});

it('adds, renames and removes files, and undo brings one back', async () => {
  const me = await open();
  await me.nameFile('Name of a new file', 'rules.ts');
  await me.page.keyboard.insertText('// rules');
  await me.nameFile('Name of a new file', 'Rules.ts');
  await me.sees('#dialog', /src\/rules.ts is there already/);
  await me.press('Close');
  await me.nameFile('New name for src/rules.ts', 'src/my règles.ts');
  expect(await me.code('src/my règles.ts')).toBe('// rules');

  await me.removeFile('src/my règles.ts');
  expect(await me.text('#source-tabs')).toBe(SOURCE);
  await me.press('Undo');
  expect(await me.code('src/my règles.ts')).toBe('// rules');
});

it("keeps a learner's text as text, wherever it is shown", async () => {
  const me = await open();
  const markup = '<img src=x onerror=alert(1)>';
  await me.run({
    [TESTS]: `it.todo('${markup}');\nit('${markup}', () => { console.log('${markup}'); expect('${markup}').toBe(''); });`,
  });
  for (const view of ['Details', '1: red', 'Review']) {
    await me.press(view);
    await eventually(async () => expect(await me.page.textContent('#dialog')).toContain(markup));
    expect(await me.page.locator('img[src=x]').count()).toBe(0);
    await me.press('Close');
  }
});

it('takes the example of an empty editor as it is typed, key by key', async () => {
  const me = await open();
  const example = await me.text('#tests .when-empty pre');
  await me.page.keyboard.type(example.replace(/\n +/g, '\n'));
  expect([await me.run(), await me.code(TESTS)]).toEqual(['green', example]);
});

it('can be used by keyboard alone', async () => {
  const { page, ...me } = await open();
  const tabTo = async (name, key) => {
    const hasFocus = () => me.button(name).evaluate((it) => it === document.activeElement);
    for (let presses = 0; !(await hasFocus()); presses++) {
      expect(presses).toBeLessThan(25);
      await page.keyboard.press(key);
    }
    await page.keyboard.press('Enter');
    await me.settled();
  };
  await page.keyboard.type("it('a', () => expect(new FizzBuzz()).toBeDefined());");
  await tabTo('Run', 'Tab');
  expect(await me.text('.due')).toBe('Make it pass');
  await tabTo('1: amber', 'Tab');
  await me.sees('#dialog', /Cannot find name 'FizzBuzz'/);
  await page.keyboard.press('Escape');
  await tabTo('Hint', 'Shift+Tab');
  await me.sees('#notice', /Hint 1/);
});

it.each(['light', 'dark'])('has no serious axe finding in %s', async (colorScheme) => {
  const me = await open({ colorScheme });
  expect(await seriousAxeFindings(me.page)).toEqual([]);
  await me.run(RED);
  await me.press('Next');
  expect(await seriousAxeFindings(me.page)).toEqual([]);
  for (const view of ['1: red', 'Details', 'Review', 'More', 'Step 1 of 14', 'Read in full']) {
    await me.press(view);
    await me.page.locator('#dialog').waitFor();
    expect([view, await seriousAxeFindings(me.page)]).toEqual([view, []]);
    await me.press('Close');
  }
});

it.each([
  ['a phone', 360, 740],
  ['a tablet', 820, 1180],
  ['a tablet on its side', 1024, 768],
])('works on %s, with nothing cut off', async (_, width, height) => {
  const me = await open({ viewport: { width, height }, hasTouch: true, isMobile: true });
  expect(await me.run(RED)).toBe('red');
  const outside = () =>
    me.page.evaluate(
      (edge) =>
        [...document.querySelectorAll('body *')]
          .filter((it) => it.checkVisibility() && it.getBoundingClientRect().right > edge + 1)
          .map((it) => it.outerHTML.slice(0, 80)),
      width,
    );
  expect(await outside()).toEqual([]);
  await me.press('1: red');
  expect(await outside()).toEqual([]);
});
