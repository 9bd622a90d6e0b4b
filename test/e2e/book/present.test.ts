import { GREETING, PRESENT, SHOUT } from './greeting';
import { hrefOf, shownText, useBook } from './support';
import { SCREENS, walkSlides } from './walk';

// A last step with a long change, a long failure, and one line that is more than a screenful.
const LINES = Array.from({ length: 60 }, (_, index) => `// Line ${index}\n`).join('');
const book = useBook({
  ...GREETING,
  'steps/03-ramble/README.md': '# Ramble',
  'steps/03-ramble/step.json': {
    title: 'Ramble',
    phases: {
      '1-red': {
        task: 'Go on.',
        file: 'a.ts',
        hints: ['a', 'b'],
        fails: { test: 'a', message: 'a' },
      },
    },
  },
  'steps/03-ramble/1-red/test/greet.test.ts': `${LINES}// ${'and on '.repeat(600)}
it('a', () => expect([...Array(50).keys()]).toEqual([]));\n`,
});
const hashOf = (page) => page.evaluate(() => location.hash);

async function press(page, ...keys) {
  const seen = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    seen.push(await hashOf(page));
  }
  return seen;
}

it('shows the task, then the code, then the light and the failure', async () => {
  const page = await book.open(PRESENT);
  expect(await shownText(page)).toMatch(/Step 01\s+Ask for a greeting\.\s*$/);
  await press(page, 'ArrowRight');
  expect(await shownText(page)).toMatch(/Which light.*expect\(greet\(\)\)/s);
  expect(await shownText(page)).not.toMatch(/TS2307|amber/i);
  await press(page, 'ArrowRight');
  expect(await shownText(page)).toMatch(/AMBER.*TS2307/s);
  expect((await page.locator('.light:visible').boundingBox()).height).toBeGreaterThan(70);
});

it("keeps a step's title back until its first light, since it may foretell that", async () => {
  const page = await book.open(`${PRESENT}#step-2-1-code`);
  expect(await shownText(page)).not.toContain('Shout');
  await press(page, 'ArrowRight');
  expect(await shownText(page)).toContain('Step 02: Shout');
});

it("walks by arrows, a clicker's keys and the space bar, and stops at each end", async () => {
  const page = await book.open(PRESENT);
  expect(await press(page, 'ArrowLeft', 'PageDown', 'Space', 'ArrowRight', 'PageUp')).toEqual([
    '#step-1-1',
    '#step-1-1-code',
    '#step-1-1-light',
    '#step-1-2',
    '#step-1-1-light',
  ]);
  expect(await press(page, 'End', 'ArrowRight', 'Home')).toEqual(['#end', '#end', '#step-1-1']);
});

it('goes back through every part of a split slide', async () => {
  const page = await book.open(`${PRESENT}#step-3-1-code`);
  const forth = await press(page, ...Array(12).fill('ArrowRight'));
  const back = await press(page, ...Array(11).fill('ArrowLeft'));
  expect(forth.slice(0, 2)).toEqual(['#step-3-1-code-2', '#step-3-1-code-3']);
  expect(back).toEqual(forth.slice(0, -1).reverse());
});

it.each(SCREENS)('splits a long change, line and failure to fit %j', async (viewport) => {
  expect(await walkSlides(await book.open(PRESENT, { viewport }))).toEqual([]);
});

it('would be caught by the walk if it did not split', async () => {
  const page = await book.open(PRESENT);
  await page.addStyleTag({ content: '.off { display: block }' });
  expect(await walkSlides(page)).toContainEqual(expect.stringContaining('cuts // Line 59'));
});

it('splits again when the window changes', async () => {
  const page = await book.open(`${PRESENT}#step-3-1-code`);
  const before = await page.getByRole('status').textContent();
  await page.setViewportSize({ width: 1280, height: 1400 });
  await page.waitForFunction(
    (it) => document.getElementById('position').textContent !== it,
    before,
  );
  expect(await page.getByRole('status').textContent()).toContain('part 1 of');
});

it('shows given code as given, and not as a change', async () => {
  const page = await book.open(`${PRESENT}#step-2-1`);
  await press(page, 'ArrowRight');
  expect(await shownText(page)).toMatch(/Given to you.*volume = 11/s);
  await press(page, 'ArrowRight');
  expect(await shownText(page)).not.toContain('volume');
});

it("opens an older address at its phase's task", async () => {
  const page = await book.open(`${PRESENT}#step-2-2-green`);
  expect(await shownText(page)).toMatch(/Shout\.\s*$/);
  expect(await hashOf(page)).toBe('#step-2-2');
});

it('opens at the step, keeps its place on a reload, and leaves to the lesson', async () => {
  const page = await book.open(SHOUT);
  await page.getByRole('link', { name: 'Present' }).click();
  await page.waitForURL(/present.html#step-2-1$/);
  await page.getByRole('button', { name: 'Next' }).click();
  await page.waitForURL(/given/);
  await page.reload();
  expect(await shownText(page)).toContain('Given to you');
  await page.keyboard.press('Escape');
  await page.waitForURL(book.url(SHOUT));
});

it.each([
  ['step-1-2', false],
  ['step-1-2-code', true],
])('shows the whole files as they stand at %s', async (id, hasAnswer) => {
  const page = await book.open(`${PRESENT}#${id}`);
  await press(page, 'f');
  const text = await page.getByRole('dialog').innerText();
  expect([text.includes('greets'), text.includes('export const')]).toEqual([true, hasAnswer]);
  expect(await press(page, 'Escape', 'ArrowLeft')).toEqual([
    `#${id}`,
    expect.stringMatching(/^#step-1/),
  ]);
  expect(await page.getByRole('dialog').count()).toBe(0);
});

it('ends with a way on', async () => {
  expect(await hrefOf(await book.open(`${PRESENT}#end`), 'All katas')).toBe('../index.html');
});
