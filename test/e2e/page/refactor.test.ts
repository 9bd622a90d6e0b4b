import { IMPORT, SOURCE, TESTS } from '../../support/learner';
import { eventually } from '../../support/commands';
import { practiceBook, useBrowser, visit } from '../../support/practice-page';

const book = practiceBook('fizzbuzz');
const newContext = useBrowser();
const FILES = {
  [TESTS]: `${IMPORT}it('a', () => expect(new FizzBuzz().say(3)).toBe('Fizz'));`,
  [SOURCE]: `export class FizzBuzz {
  say(n: number) {
    return n % 3 === 0 ? 'Fizz' : String(n);
  }
}`,
};

async function open(files = FILES) {
  const me = await visit(await newContext(), book.at('fizzbuzz'));
  await me.write(files);
  const codes = async () => ({ [TESTS]: await me.code(TESTS), [SOURCE]: await me.code(SOURCE) });
  const answer = async (label, text) => {
    await me.editor(label).fill(text);
    await me.editor(label).press('Enter');
  };
  return {
    ...me,
    codes,
    answer,
    has: (wanted) => eventually(async () => expect(await codes()).toEqual(wanted)),
    async rename(path, name, to) {
      await me.select(path, name);
      await me.page.keyboard.press('F2');
      await answer('New name', to);
      await me.page.locator('#dialog').waitFor({ state: 'detached' });
    },
  };
}

const RENAMED = Object.fromEntries(
  Object.entries(FILES).map(([path, text]) => [path, text.replace('say', 'wordFor')]),
);

it.each([TESTS, SOURCE])(
  'renames across files, and one Ctrl+Z in %s takes it back',
  async (path) => {
    const me = await open();
    await me.rename(TESTS, 'say', 'wordFor');
    expect([await me.codes(), await me.run()]).toEqual([RENAMED, 'green']);
    await me.editor(path).press('ControlOrMeta+z');
    expect(await me.codes()).toEqual(FILES);
    await me.editor(path).press('ControlOrMeta+Shift+Z');
    await me.reload();
    expect(await me.codes()).toEqual(RENAMED);
  },
);

it('takes back no half of a rename, and has the old files in History', async () => {
  const me = await open();
  await me.rename(TESTS, 'say', 'wordFor');
  await me.editor(SOURCE).press('ControlOrMeta+End');
  await me.page.keyboard.insertText(' // mine');
  await me.editor(TESTS).press('ControlOrMeta+z');
  expect(await me.codes()).toEqual({ ...RENAMED, [SOURCE]: `${RENAMED[SOURCE]} // mine` });
  await me.sees('#notice', /src\/fizz-buzz.ts, which you have edited since/);
  await me.editor(SOURCE).press('ControlOrMeta+z');
  await me.editor(TESTS).press('ControlOrMeta+z');
  expect([await me.codes(), await me.text('#notice')]).toEqual([FILES, '']);
  await me.write(RENAMED);
  await me.press('History');
  await me.page.getByRole('button', { name: /^State 2/ }).click();
  await me.press('Restore this state');
  expect(await me.codes()).toEqual(FILES);
});

it('undoes and redoes from outside an editor too', async () => {
  const me = await open();
  await me.rename(TESTS, 'say', 'wordFor');
  await me.button('Run').press('ControlOrMeta+z');
  expect(await me.codes()).toEqual(FILES);
  await me.button('Run').press('ControlOrMeta+Shift+Z');
  expect(await me.codes()).toEqual(RENAMED);
});

it('leads from an amber to its quick fix, and a double click does not fall through', async () => {
  const me = await open({ [TESTS]: "it('a', () => expect(new FizzBuzz()).toBeDefined());" });
  expect(await me.run()).toBe('amber');
  await me.press('Quick fixes');
  await me.page.getByRole('button', { name: /^Create class/ }).dblclick();
  await me.sees('#source', 'export class FizzBuzz {}');
  expect(await me.page.locator(':focus').getAttribute('aria-label')).toBe(TESTS);
});

it('says why a name will not do, and takes another', async () => {
  const me = await open();
  await me.select(SOURCE, 'say');
  await me.page.keyboard.press('F2');
  expect(await me.editor('New name').inputValue()).toBe('say');
  await me.answer('New name', 'two words');
  await me.sees('#dialog', /cannot be a name/);
  await me.answer('New name', 'wordFor');
  await me.has(RENAMED);
});

it('extracts a function by keyboard alone, as one step', async () => {
  const me = await open();
  await me.select(SOURCE, 'n % 3 === 0');
  await me.page.keyboard.press('ControlOrMeta+.');
  await me.sees('#dialog', /Extract/);
  while (!/function at the top/.test(await me.text(':focus')))
    await me.page.keyboard.press('ArrowDown');
  await me.page.keyboard.press('Enter');
  await me.page.keyboard.type('isFizz\n');
  await me.sees('#source', /return isFizz\(n\)[^]*function isFizz\(n: number\)/);
  await me.page.keyboard.press('ControlOrMeta+z');
  expect(await me.codes()).toEqual(FILES);
});

it('moves a class to a new file, which Ctrl+Z removes again', async () => {
  const me = await open();
  await me.select(SOURCE, 'FizzBuzz');
  await me.press('Refactor');
  await me.press('Move FizzBuzz to another file');
  await me.answer('File', 'game');
  await me.sees('#tests', "from '../src/game'");
  expect([await me.text('#source-tabs'), await me.run()]).toEqual([
    `${SOURCE}\nsrc/game.ts`,
    'green',
  ]);
  await me.editor(TESTS).press('ControlOrMeta+z');
  expect([await me.text('#source-tabs'), await me.codes()]).toEqual([SOURCE, FILES]);
});

it('goes to a definition, by key and by click', async () => {
  const me = await open();
  const selected = () =>
    me.page.evaluate(() => [document.activeElement.ariaLabel, String(getSelection())]);
  await me.select(TESTS, 'say');
  await me.page.keyboard.press('F12');
  await eventually(async () => expect(await selected()).toEqual([SOURCE, 'say']));
  await me.page
    .locator('#tests')
    .getByText('FizzBuzz', { exact: true })
    .last()
    .click({ modifiers: ['ControlOrMeta'] });
  await eventually(async () => expect(await selected()).toEqual([SOURCE, 'FizzBuzz']));
});

it('gets from a bare test to its red with quick fixes', async () => {
  const me = await open({ [TESTS]: FILES[TESTS].replace(IMPORT, '') });
  await me.page.locator('.cm-lintRange-error').hover();
  await me.page.getByRole('button', { name: /Create class FizzBuzz/ }).click();
  await me.sees('#source', 'export class FizzBuzz {}');
  await me.press('Refactor');
  await me.press('Create method say in class FizzBuzz');
  await me.sees('#source', 'say(value: number) {}');
  expect(await me.run()).toBe('red');
  expect(await me.text('#findings')).toMatch(/Expected: "Fizz"\s+Received: undefined/);
});

it('formats a file, but not one with a syntax error', async () => {
  const me = await open({
    ...FILES,
    [SOURCE]: FILES[SOURCE].replace(/^ +/gm, '').replace(' % ', '%'),
  });
  await me.press('Format');
  await me.has(FILES);
  await me.write({ [SOURCE]: 'if(' });
  await me.page.keyboard.press('Alt+Shift+F');
  await me.sees('#notice', /syntax error at src\/fizz-buzz.ts:1/);
});

it.each([
  ['a whole name', 'expect', 'expect\n'],
  ['a part of one', 'descri', 'describe'],
])('gives Enter its meaning after %s', async (_, typed, code) => {
  const me = await open({} as never);
  await me.page.keyboard.type(typed);
  await me.sees('.cm-tooltip-autocomplete', code.trim());
  // The editor takes no completion in the first moments of showing it.
  await me.page.waitForTimeout(200);
  await me.page.keyboard.press('Enter');
  expect(await me.code(TESTS)).toBe(code);
});

it("keeps Ctrl+Z in a dialog's field from the editors behind it", async () => {
  const me = await open({} as never);
  await me.editor(TESTS).pressSequentially('const a = 1;');
  await me.editor(SOURCE).pressSequentially('const precious = 2;');
  await me.select(TESTS, 'a');
  await me.page.keyboard.press('F2');
  for (let times = 0; times < 3; times++) await me.editor('New name').press('ControlOrMeta+z');
  await me.press('Close');
  await me.has({ [TESTS]: 'const a = 1;', [SOURCE]: 'const precious = 2;' });
});
