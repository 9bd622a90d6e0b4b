// What happens to a learner's work when something comes between them and the page.
import { game, IMPORT, says, SOURCE, TESTS } from '../../support/learner';
import { practiceBook, useBrowser, visit, visitor } from '../../support/practice-page';

const book = practiceBook('fizzbuzz');
const PAGE = book.at('fizzbuzz');
const newContext = useBrowser();
const RED = { [TESTS]: IMPORT + says(1, '1') + says(3, 'Fizz') };
const GREEN = { [SOURCE]: game("n === 3 ? 'Fizz' : String(n)") };

const atStep7 = async (context = undefined) =>
  visit(context ?? (await newContext()), `${PAGE}#step=7`);

async function tick(me, constraint) {
  await me.press('Constraints');
  await me.page.getByLabel(new RegExp(`^\\s*${constraint}`)).check();
  await me.press('Close');
  await me.sees('#constraints', constraint);
}

it("keeps what is typed as soon as a link's step can be edited", async () => {
  const me = visitor(await (await newContext()).newPage());
  await me.page.goto(`${PAGE}#step=7`, { waitUntil: 'commit' });
  await me.editor(TESTS).fill('// at once');
  await me.sees('#title', /Step 07/);
  await me.settled();
  expect(await me.code(TESTS)).toBe('// at once');
});

it('makes the editors wait while a move is behind a run', async () => {
  const me = await atStep7();
  await me.write({ [TESTS]: "it('spins', () => { for (;;); });" });
  await me.button('Run').click();
  const isEditable = await me.button('Back to green').evaluate((button: HTMLElement) => {
    button.click();
    return document.querySelector<HTMLElement>('#tests [role=textbox]').isContentEditable;
  });
  expect(isEditable).toBe(false);
  await me.editor(TESTS).fill('// after the move');
  await me.settled();
  expect(await me.code(TESTS)).toBe('// after the move');
});

it('keeps a removed file that Ctrl+Z has brought back, through a reload', async () => {
  const me = await atStep7();
  await me.run(RED);
  await me.removeFile(TESTS);
  await me.editor(TESTS).press('ControlOrMeta+z');
  const restored = await me.code(TESTS);
  await me.reload();
  expect([restored, await me.code(TESTS)]).toEqual([RED[TESTS], RED[TESTS]]);
});

it.each([
  ['closes its connection to IndexedDB', 'connection.close()'],
  [
    'drops the data in IndexedDB',
    "new Promise((end) => (indexedDB.deleteDatabase('tdd-kata').onsuccess = () => end()))",
  ],
])('goes on storing after the browser %s', async (_, mishap) => {
  const context = await newContext();
  await context.addInitScript(`{
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...given) {
      return transaction.apply((window.connection = this), given);
    };
  }`);
  const me = await atStep7(context);
  await me.run(RED);
  await me.page.evaluate(mishap);
  await me.run(GREEN);
  await me.press('Next');
  expect(await me.text('#alarm')).toBe('');
  await me.reload();
  expect([await me.text('#title'), await me.lights()]).toEqual([
    expect.stringContaining('Step 08'),
    'GRG',
  ]);
});

it('lets a word be finished when baby-steps runs out, and keeps later keys out of the code', async () => {
  const me = await atStep7();
  const green = await me.code(SOURCE);
  await tick(me, 'baby-steps');
  // Its clock ticks once a second, and nothing else of the page waits that long.
  await me.page.evaluate(`{
    const wait = setTimeout;
    setTimeout = (then, ms) => wait(then, ms === 1000 ? 0 : ms);
  }`);
  await me.write({ [SOURCE]: '// ' });
  let typed = '// ';
  for (let keysAfterZero = 0; keysAfterZero < 10; typed += 'x') {
    await me.page.keyboard.type('x');
    if (/0:00/.test(await me.text('#constraints'))) keysAfterZero++;
    expect(await me.text('#notice')).not.toContain('Two minutes');
  }
  await me.sees('#notice', /Two minutes/);
  await me.page.keyboard.type('late');
  expect(await me.code(SOURCE)).toBe(green);
  await me.press('Undo');
  expect(await me.code(SOURCE)).toBe(typed);
});

it("carries on with this tab's attempt, whatever another tab has opened", async () => {
  const context = await newContext();
  const first = await atStep7(context);
  await first.run(RED);
  await (await visit(context, `${PAGE}#mode=open`)).page.close();
  await Promise.all([first.page.waitForEvent('load'), first.button('Carry on here').click()]);
  expect([await first.light(), await first.code(TESTS)]).toEqual(['red', RED[TESTS]]);
});

it('ticks only the constraints of the attempt in hand', async () => {
  const me = await atStep7();
  await tick(me, 'tcr');
  await me.page.goto(`${PAGE}#mode=open`);
  await me.sees('#title', /open practice/);
  await me.press('Constraints');
  expect(await me.page.getByLabel(/^\s*tcr/).isChecked()).toBe(false);
});
