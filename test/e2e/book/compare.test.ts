import { COMPARE, GREETING, HELLO, source } from './greeting';
import { useBook } from './support';

const book = useBook(GREETING);
const chosen = (page) => page.locator('select').evaluateAll((all) => all.map((it) => it.value));

it('compares any two steps, in either order', async () => {
  const page = await book.open(`${COMPARE}#from=1&to=2`);
  expect(await page.locator('ins').first().textContent()).toBe(source('HELLO'));
  await page.getByLabel('From').selectOption('2');
  expect(await page.getByRole('status').textContent()).toBe('Nothing changed.');
  await page.getByLabel('To', { exact: true }).selectOption('1');
  await page.waitForURL(/to=1/);
  await page.reload();
  expect(await page.locator('del').first().textContent()).toBe(source('HELLO'));
  expect(await page.locator('ins').first().textContent()).toBe(source('Hello'));
});

it.each([
  ['', ['1', '2']],
  ['#from=02&to=01', ['2', '1']],
  ['#from=step-02&to=01-hello', ['2', '1']],
  ['#to=1', ['0', '1']],
  ['#from=0', ['0', '1']],
  ['#from=2', ['2', '1']],
  ['#from=77', ['', '2']],
])('takes "%s" for the steps %j', async (hash, steps) => {
  expect(await chosen(await book.open(COMPARE + hash))).toEqual(steps);
});

it('names an unknown step, and compares nothing until one is chosen', async () => {
  const page = await book.open(`${COMPARE}#from=77&to=2`);
  expect(await page.getByRole('status').textContent()).toContain('no step "77"');
  expect(await page.locator('.diff').count()).toBe(0);
  await page.getByLabel('From').selectOption('1');
  expect(await page.getByRole('status').textContent()).toBe('3 files changed.');
});

it('keeps the comparison and its address when the skip link is used', async () => {
  const page = await book.open(`${COMPARE}#from=2&to=1`);
  await page.getByRole('link', { name: 'Skip' }).press('Enter');
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => document.activeElement.id)).toBe('from');
  await page.reload();
  expect(await chosen(page)).toEqual(['2', '1']);
});

it('compares the first step with the start', async () => {
  const page = await book.open(HELLO);
  await page.getByRole('link', { name: 'Compare' }).click();
  await page.getByText('2 files changed.').waitFor();
  expect(await chosen(page)).toEqual(['0', '1']);
});
