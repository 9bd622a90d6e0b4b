import { GREETING, HELLO, MARKUP, SHOUT, source } from './greeting';
import { hrefOf, shownText, useBook } from './support';

const book = useBook(GREETING);

it('folds the answers, and nothing else', async () => {
  const text = await shownText(await book.open(HELLO));
  expect(text).toContain('Was that enough?');
  expect(text).not.toMatch(/Return the word|export const|expect\(/);
});

it('unfolds by keyboard, and names the file of a code block', async () => {
  const page = await book.open(HELLO);
  await page.locator('.walkthrough summary').press('Enter');
  expect(await shownText(page)).toMatch(
    /Return the word.*faking\.\s+2-green\/src\/greet\.ts\s+export/,
  );
});

it('shows the real light and failure of each phase', async () => {
  const page = await book.open(HELLO);
  expect(await page.locator('.phase .light').allTextContents()).toEqual(['amber', 'green']);
  expect(await page.locator('#phase-1-red .findings').textContent()).toContain('TS2307');
  const shout = await book.open(`${SHOUT}#phase-1-red`);
  expect(await shout.locator('.phase .light').allTextContents()).toEqual(['red', 'green']);
  expect(await shownText(shout)).toContain(`Received: "${MARKUP}"`);
});

it('shows highlighted files, and the change from the step before', async () => {
  const red = (await book.open(SHOUT)).locator('#phase-1-red');
  expect(await red.locator('del').first().textContent()).toBe(source('Hello'));
  expect(await red.locator('ins').first().textContent()).toBe(source(MARKUP));
  expect(await red.locator('.numbered figcaption').allTextContents()).toEqual([
    'test/greet.test.ts',
    'src/greet.ts',
    'src/volume.ts',
  ]);
  expect(await red.locator('.numbered .hljs-keyword').first().textContent()).toBe('import');
});

it('links to the statement, to other steps and to a phase', async () => {
  const page = await book.open(HELLO);
  await page.getByRole('link', { name: 'the statement' }).click();
  await page.getByRole('table').getByRole('link').click();
  await page.getByRole('link', { name: 'our code' }).click();
  await page.locator('#phase-2-green[open]').waitFor();
  await page.locator('[rel=next]').click();
  await page.waitForURL(/02-shout/);
  expect(await page.locator('h1').textContent()).toBe(`Step 02: Shout ${MARKUP}`);
});

it('prints its answers, dark on white', async () => {
  const page = await book.open(HELLO, { colorScheme: 'dark' });
  const background = (): Promise<string> =>
    page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe('rgb(23, 25, 29)');
  await page.emulateMedia({ media: 'print' });
  expect(await background()).toBe('rgb(255, 255, 255)');
  expect(await shownText(page)).toMatch(/Return the word.*TS2307/s);
});

it('folds its answers again after printing', async () => {
  const page = await book.open(HELLO);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await page.locator('[open]').count()).toBe(3);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  expect(await page.locator('[open]').count()).toBe(0);
});

it('names no light and no kind of phase while the phases are folded', async () => {
  const summaries = await (await book.open(HELLO)).locator('.phase > summary').allTextContents();
  expect(summaries).toEqual(['Phase 1Ask for a greeting.', 'Phase 2Greet.']);
});

it('shows given code outside the folds, and not as a change of the answer', async () => {
  const page = await book.open(SHOUT);
  expect(await shownText(page)).toMatch(/Given to you.*volume = 11/s);
  expect((await page.locator('.diff').allTextContents()).join()).not.toContain('volume');
});

it("shows the kata's own image, and names one from outside", async () => {
  const page = await book.open(HELLO);
  const image = page.getByRole('img', { name: 'A wave' });
  expect(await image.evaluate((it: HTMLImageElement) => it.naturalWidth)).toBe(900);
  expect(await shownText(page)).toContain('[Image: Far away]');
});

it.each(['', '#phase-1-red'])('keeps its folds and its place on a reload of "%s"', async (hash) => {
  const page = await book.open(HELLO + hash);
  await page.locator('#phase-2-green summary').click();
  await page.waitForFunction(() => history.state?.open.includes(2));
  await page.locator('.turn').scrollIntoViewIfNeeded();
  const place = await page.evaluate(() => scrollY);
  await page.reload();
  expect(await page.locator('#phase-2-green[open], .walkthrough[open]').count()).toBe(1);
  await page.waitForFunction((y) => Math.abs(scrollY - y) < 2, place);
});

it('opens the practice page at its step', async () => {
  expect(await hrefOf(await book.open(SHOUT), 'Practise this step')).toBe('practise.html#step=2');
  const statement = await book.open('greeting/index.html');
  expect(await hrefOf(statement, 'Practise this kata')).toBe('practise.html');
});

it('leads on from the last step, and from no other', async () => {
  const last = await book.open(SHOUT);
  expect(await hrefOf(last, 'Practise it again')).toBe('practise.html#again=yes');
  expect(await hrefOf(last, 'All katas')).toBe('../index.html');
  expect(await shownText(await book.open(HELLO))).not.toContain('Practise it again');
});
