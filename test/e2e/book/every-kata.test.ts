// The workbook's own book. A kata that is added is tested here with no change.
import { spawnSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { progressKey } from '../../../src/workspace/kata-progress';
import { findKata, listKatas } from '../../../src/kata/node/catalogue';
import { seriousAxeFindings } from '../../support/browser';
import { workbookRepository } from '../../support/clone';
import { environment } from '../../support/commands';
import { root } from '../../support/folders';
import { hrefOf, shownText, unfold, useBook } from './support';
import { SCREENS, walkSlides } from './walk';

const book = useBook();
const katas = listKatas().map(({ name }) => findKata(name));
const [first, second, third] = katas;
const withSteps = katas.filter(({ steps }) => steps.length > 0).map(({ name }) => name);
const WIDE_TYPE =
  '* { letter-spacing: 0.08em; font-family: serif !important; line-height: 1.6 !important }';

describe.each(SCREENS)('at %j', (viewport) => {
  it.each(withSteps)('the slides of %s show all, and nothing early', async (name) => {
    const page = await book.open(`${name}/present.html`, { viewport });
    expect(await walkSlides(page)).toEqual([]);
    await page.addStyleTag({ content: WIDE_TYPE });
    await page.keyboard.press('Home');
    expect(await walkSlides(page)).toEqual([]);
  });
});

/** Runs in the page. */
function findBrokenWords() {
  return [...document.querySelectorAll('th, td')].flatMap((cell) => {
    const [walker, broken] = [document.createTreeWalker(cell, NodeFilter.SHOW_TEXT), []];
    while (walker.nextNode()) {
      for (const { 0: word, index } of walker.currentNode.textContent.matchAll(/(--)?\w+/g)) {
        const range = new Range();
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + word.length);
        if (range.getClientRects().length > 1) broken.push(word);
      }
    }
    return broken;
  });
}

it('fits every page on a phone with no word broken in a table, and has no dead link', async () => {
  const page = await book.newPage({ viewport: { width: 390, height: 844 } });
  for (const path of book.built.files.filter((it) => it.endsWith('.html'))) {
    await page.goto(book.url(path));
    await unfold(page);
    const links = await page.evaluate(() => [...document.links].map(({ href }) => href));
    expect({
      path,
      width: await page.evaluate(() => document.documentElement.scrollWidth),
      broken: await page.evaluate(findBrokenWords),
      dead: links.filter((it) => it.startsWith('file:') && !existsSync(fileURLToPath(it))),
    }).toEqual({ path, width: 390, broken: [], dead: [] });
  }
});

it("leads from a kata's last step to the next kata", async () => {
  const page = await book.open(`${first.name}/${first.steps.at(-1).name}.html`);
  expect(await hrefOf(page, `Next kata: ${second.title}`)).toBe(`../${second.name}/index.html`);
});

describe('the home page', () => {
  const progress = (fields) =>
    JSON.stringify({
      format: 1,
      step: 7,
      steps: 14,
      done: 6,
      finished: false,
      attempt: 1,
      time: 1,
      ...fields,
    });

  async function openWith(stored, options?) {
    const page = await book.open('index.html', options);
    const entries = stored.map(([{ name }, text]) => [progressKey(name), text]);
    await page.evaluate(
      (all) => all.forEach(([key, text]) => localStorage.setItem(key, text)),
      entries,
    );
    await page.reload();
    return page;
  }

  it('says what a kata is, and where to start', async () => {
    const page = await book.open('index.html');
    expect(await shownText(page)).toContain('A kata is');
    expect(await hrefOf(page, 'Start FizzBuzz in your browser')).toBe('fizzbuzz/practise.html');
    expect(await shownText(page)).toMatch(/The path.*\n1\. FizzBuzz.*8\. Roman.*Side trips.*Cat/s);
    expect(await page.locator('.katas a[href$="/practise.html"]').count()).toBe(katas.length);
  });

  it.each(['light', 'dark'])(
    'shows progress, and carries on with the latest kata (%s)',
    async (colorScheme) => {
      const page = await openWith(
        [
          [first, progress({ finished: true, done: 14, time: 9 })],
          [second, progress({ time: 5 })],
          [third, progress({ step: null, steps: 5, done: 2 })],
        ],
        { colorScheme },
      );
      expect(await shownText(page)).toMatch(
        /Finished.*6 of 14 steps done.*2 of 5 requirements done/s,
      );
      expect(await hrefOf(page, `Carry on with ${second.title}`)).toBe(
        `${second.name}/practise.html`,
      );
      expect(await seriousAxeFindings(page)).toEqual([]);
    },
  );

  it('is unchanged by storage that is damaged or refused', async () => {
    const fresh = await shownText(await book.open('index.html'));
    const page = await openWith([
      [first, '{'],
      [second, progress({ format: 2 })],
      [third, 'null'],
    ]);
    expect(await shownText(page)).toBe(fresh);
    await page.addInitScript(() =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Refused', 'SecurityError');
        },
      }),
    );
    await page.reload();
    expect(await shownText(page)).toBe(fresh);
    await page.getByRole('button', { name: 'Search' }).click();
    expect(await page.getByRole('searchbox').isVisible()).toBe(true);
  });

  it('prints commands that run as printed, in a clone', async () => {
    const commands = await (
      await book.open('index.html')
    )
      .locator('.commands code')
      .allTextContents();
    expect(commands[0]).toBe('npm start');
    const cwd = workbookRepository();
    // The packages are borrowed, and npx may fetch none.
    symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');
    const env = environment({ npm_config_yes: 'false' });
    for (const command of commands) {
      const { status, stderr } = spawnSync(command, {
        cwd,
        shell: true,
        env,
        encoding: 'utf8',
      });
      expect({ command, status, stderr }).toMatchObject({ command, status: 0 });
    }
  }, 900_000);
});
