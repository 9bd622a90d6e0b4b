import { launchFirefox } from '../../support/browser';
import { eventually } from '../../support/commands';
import { game, IMPORT, says, SOURCE, TESTS } from '../../support/learner';
import { practiceBook } from '../../support/practice-page';

const book = practiceBook('fizzbuzz');
let [browser, page] = [];
beforeAll(async () => void (page = await (browser = await launchFirefox()).newPage()));
afterAll(() => browser.close());

const text = (selector) => page.$eval(selector, (node) => node.textContent);
const sees = (selector, pattern) =>
  eventually(async () => expect(await text(selector)).toMatch(pattern));

async function press(action) {
  await page.click(`#${action}`);
  await page.waitForSelector('#result[aria-busy=false]', { timeout: 90_000 });
}

async function run(path, code) {
  await page.focus(`[role=textbox][aria-label="${path}"]`);
  await page.keyboard.down(process.platform === 'darwin' ? 'Meta' : 'Control');
  await page.keyboard.press('a');
  await page.keyboard.up(process.platform === 'darwin' ? 'Meta' : 'Control');
  await page.evaluate((it) => document.execCommand('insertText', false, it), code);
  await press('run');
  return text('#light .light');
}

it('gives a cycle, a type error and a loop their lights in Firefox', async () => {
  await page.setViewport({ width: 1366, height: 768 });
  await page.goto(`${book.at('fizzbuzz')}#step=7`);
  await sees('#strip', 'G');
  expect(await run(TESTS, IMPORT + says(3, 'Fizz'))).toBe('red');
  expect(await text('#findings')).toMatch(/test.ts:2Expected: "Fizz"\s+Received: "3"/);
  expect(await run(SOURCE, game('n'))).toBe('amber');
  expect(await text('#findings')).toContain('TS2322');
  expect(await run(SOURCE, `while (Date.now());\n${game("''")}`)).toBe('amber');
  expect(await text('#findings')).toContain('Stopped after 5 s');
  expect(await run(SOURCE, game("n === 3 ? 'Fizz' : String(n)"))).toBe('green');
  await press('next');
  await sees('#title', /Step 08/);
  await page.reload();
  await sees('#strip', /^GRAAG$/);
  expect(await text('#title')).toMatch(/Step 08/);
});
