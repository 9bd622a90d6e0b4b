import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { seriousAxeFindings } from '../../support/browser';
import { GREETING, HELLO, MARKUP } from './greeting';
import { useBook } from './support';

const book = useBook(GREETING);

async function search(page, words) {
  await page.keyboard.press('/');
  await page.keyboard.type(words);
  const dialog = page.getByRole('dialog');
  await dialog.getByText(/\d results?\.|Nothing found|could not be loaded/).waitFor();
  return dialog;
}

it.each(['index.html', 'greeting/compare.html'])(
  'finds a section from %s, by keyboard',
  async (address) => {
    const page = await book.open(address);
    const dialog = await search(page, 'GREETING ENOUGH');
    expect(await dialog.getByRole('link').innerText()).toMatch(/Step 01: Hello.*Was that enough/s);
    expect(await seriousAxeFindings(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await page.waitForURL(book.url(`${HELLO}#discuss`));
  },
);

it('walks the results with the arrows, statements among them', async () => {
  const page = await book.open('index.html');
  await search(page, 'hello');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowDown', 'Enter'])
    await page.keyboard.press(key);
  await page.waitForURL(/greeting\/index.html/);
});

it('closes on a result in the same page', async () => {
  const page = await book.open(HELLO);
  await (await search(page, 'greeting enough')).getByRole('link').click();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await page.waitForURL(book.url(`${HELLO}#discuss`));
});

it('finds a walkthrough without quoting or unfolding it', async () => {
  const page = await book.open('index.html');
  const dialog = await search(page, 'greeting faking');
  expect(await dialog.getByRole('link').innerText()).not.toMatch(/Return|faking/);
  await page.keyboard.press('Enter');
  await page.waitForURL(book.url(HELLO));
  expect(await page.locator('details[open]').count()).toBe(0);
  expect(await (await search(page, 'greeting export const')).innerText()).toContain(
    'Nothing found',
  );
});

it('keeps markup as text', async () => {
  const dialog = await search(await book.open('index.html'), 'onerror');
  expect(await dialog.innerText()).toContain(MARKUP);
  expect(await dialog.locator('img').count()).toBe(0);
});

it('loads its index only when it is used, and says so if that fails', async () => {
  const page = await book.open('index.html');
  rmSync(join(book.out, 'search-index.js'));
  expect(await (await search(page, 'hello')).innerText()).toContain('could not be loaded');
});
