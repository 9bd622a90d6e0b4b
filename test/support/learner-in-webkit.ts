// The practice page in WebKit, used as a learner uses it.
import { eventually } from './commands';
import type { WebDriverPage } from './webdriver-page';

/** WebDriver's code for the key. */
const CONTROL = '\uE009';

export function learnerOn(page: WebDriverPage) {
  const text = (selector: string): Promise<string> =>
    page.evaluate((it) => document.querySelector(it)?.textContent ?? '', selector);
  const sees = (selector: string, pattern: RegExp | string) =>
    eventually(async () => expect(await text(selector)).toMatch(pattern));
  const settled = () => sees('#result[aria-busy=false]', 'Run');
  const press = async (name: string) => {
    await page.click(`//button[starts-with(normalize-space(), "${name}")]`);
    await settled();
  };
  const write = async (path: string, code: string) => {
    await page.type(`[role=textbox][aria-label="${path}"]`, `${CONTROL}a`);
    // Typed key by key, each bracket would be closed by the editor.
    await page.evaluate((it) => document.execCommand('insertText', false, it), code);
  };
  return {
    text,
    sees,
    settled,
    press,
    async run(path: string, code: string) {
      await write(path, code);
      await press('Run');
      return text('#light .light');
    },
  };
}
