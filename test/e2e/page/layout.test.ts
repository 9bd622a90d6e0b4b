// The first minute, the keys, and what stays in view.
import { seriousAxeFindings } from '../../support/browser';
import { game, IMPORT, says, SOURCE, TESTS } from '../../support/learner';
import { practiceBook, useBrowser, visit } from '../../support/practice-page';

const book = practiceBook('fizzbuzz', 'legacy-stats');
const newContext = useBrowser();
const open = async (hash = '', options = {}, name = 'fizzbuzz') =>
  visit(await newContext(options), book.at(name) + hash);
const RED = { [TESTS]: IMPORT + says(1, '1') + says(3, 'Fizz') };
const GREEN = { [SOURCE]: game("n === 3 ? 'Fizz' : String(n)") };
const PHONE = { viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true };

/** The parts that are not wholly on the screen, or that something covers. */
const outOfView = (page) =>
  page.evaluate(() =>
    ['#task .due', '#task p', '#run', '#light'].filter((selector) => {
      const part = document.querySelector(selector);
      const { left, top, bottom } = part.getBoundingClientRect();
      return ![top + 2, bottom - 2].every((y) =>
        part.contains(document.elementFromPoint(left + 8, y)),
      );
    }),
  );

it.each([
  ['fizzbuzz', ''],
  ['fizzbuzz', '#mode=open'],
  ['fizzbuzz', '#mode=free'],
  ['legacy-stats', ''],
])(
  'opens %s%s with no amber, the task once, and no control that needs a run',
  async (name, hash) => {
    const me = await open(hash, {}, name);
    expect(await me.light()).toBe('ready');
    expect(await me.text('main')).not.toMatch(/Your task|Mutants|Details|Back to green/);
    expect(await me.page.getByRole('region', { name: 'Task' }).count()).toBe(1);
  },
);

it.each([
  ['a phone', PHONE],
  ['a phone with its keyboard open', { ...PHONE, viewport: { width: 390, height: 420 } }],
  ['a laptop', { viewport: { width: 1280, height: 620 } }],
])('keeps the instruction, Run and the light in view on %s', async (_, options) => {
  const me = await open('#step=7', options);
  expect(await outOfView(me.page)).toEqual([]);
  await me.run({ ...RED, [SOURCE]: `${game('String(n)')}${'\n// more'.repeat(60)}` });
  await me.press('Hint');
  await me.press('Next');
  for (let presses = 0; presses < 40; presses++) {
    await me.page.keyboard.press('Tab');
    expect(await outOfView(me.page)).toEqual([]);
  }
  expect(await seriousAxeFindings(me.page)).toEqual([]);
});

it('offers brackets and quotes on a phone, and leaves the keyboard in the editor', async () => {
  const me = await open('', PHONE);
  await me.editor(TESTS).tap();
  for (const sign of "('')") await me.button(sign).tap();
  await me.page.keyboard.type(';');
  expect(await me.code(TESTS)).toBe("('');");
  await me.button('Take back the last edit').tap();
  expect(await me.code(TESTS)).not.toContain(';');
});

it('shows the values of a test at a tap on a phone', async () => {
  const me = await open('#step=7', PHONE);
  await me.run(RED);
  await me.page.getByRole('button', { name: /^See the values/ }).click();
  await me.sees('#values', /returns/);
  expect(await outOfView(me.page)).toEqual([]);
});

it('has a key for Run, Next, Hint and each pane, and ? lists them', async () => {
  const me = await open('#step=7');
  const { keyboard } = me.page;
  const focusAfter = async (key) => {
    await keyboard.press(key);
    return me.page.locator(':focus').getAttribute('aria-label');
  };
  await me.run(RED);
  await keyboard.press('F1');
  await me.sees('#notice', /Hint 1/);
  await me.write(GREEN);
  await keyboard.press('ControlOrMeta+Shift+Enter');
  await me.sees('#title', /Step 08/);
  const panes = [];
  for (const digit of '1234') panes.push(await focusAfter(`ControlOrMeta+${digit}`));
  expect(panes).toEqual(['Task', TESTS, SOURCE, 'Failure and advice']);
  await keyboard.press('?');
  await me.sees('#dialog', /Next step\s+Ctrl\+Shift\+Enter[^]*Rename\s+F2/);
  expect(await seriousAxeFindings(me.page)).toEqual([]);
  await keyboard.press('Escape');
  await me.write({ [TESTS]: '' });
  await keyboard.press('?');
  expect(await me.code(TESTS)).toBe('?');
});

it('takes a double click on Next for one', async () => {
  const me = await open('#step=7');
  await me.run(RED);
  await me.run(GREEN);
  await me.button('Next').dblclick();
  await me.settled();
  expect([await me.text('#title'), await me.text('#notice')]).toEqual([
    expect.stringContaining('Step 08'),
    expect.stringContaining('You finished step 07'),
  ]);
});
