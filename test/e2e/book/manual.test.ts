import { seriousAxeFindings } from '../../support/browser';
import { GREETING } from './greeting';
import { shownText, useBook } from './support';

const book = useBook(GREETING);

it('leads from the home page to a guide, with its picture', async () => {
  const page = await book.open('index.html');
  await page.getByRole('link', { name: 'Manual' }).click();
  await page.getByRole('link', { name: 'Learn TDD' }).click();
  await page.waitForURL(book.url('_manual/learn.html'));
  expect(
    await page.locator('main img').evaluate((it: HTMLImageElement) => it.naturalWidth),
  ).toBeGreaterThan(0);
  expect(await seriousAxeFindings(page)).toEqual([]);
});

it('finds the manual by its search', async () => {
  const page = await book.open('greeting/index.html');
  await page.keyboard.press('/');
  await page.keyboard.type('baby-steps');
  await page.getByRole('dialog').getByRole('link').first().click();
  await page.waitForURL(book.url('_manual/constraints.html#baby-steps'));
  expect(await shownText(page)).toContain('When two minutes pass');
});

it("presents each of six meetings on a small projector, without the teacher's notes", async () => {
  const page = await book.open('_manual/course.html', { viewport: { width: 1024, height: 768 } });
  const meetings = await page
    .locator('main a[href^="course-"]')
    .evaluateAll((links: HTMLAnchorElement[]) => links.map(({ href }) => href));
  expect(meetings).toHaveLength(6);
  for (const address of meetings) {
    await page.goto(address);
    expect(await shownText(page)).toContain('Mistakes to expect');
    await page.getByRole('link', { name: 'Present this meeting' }).click();
    await page.waitForURL(/#slide-1$/);
    expect(await page.locator('main').textContent()).not.toContain('Mistakes to expect');
    expect(await seriousAxeFindings(page)).toEqual([]);
    const slides = await page.locator('.slide').count();
    expect(slides).toBeGreaterThanOrEqual(6);
    for (let slide = 1; slide <= slides; slide++) {
      expect(await page.locator('#position').innerText()).toBe(`Slide ${slide} of ${slides}`);
      const overflow = await page
        .locator('main')
        .evaluate((it) => it.scrollHeight - it.clientHeight);
      expect({ address, slide, overflow }).toEqual({ address, slide, overflow: 0 });
      await page.keyboard.press('ArrowRight');
    }
    await page.keyboard.press('Escape');
    await page.waitForURL(address);
  }
});
