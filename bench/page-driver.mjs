// A learner on the practice page, timed by the page's own clock.
/* global document, MutationObserver, window */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { KATA, newFolder, runNode } from './support.mjs';
import { nthSave } from './watchers.mjs';

const require = createRequire(import.meta.url);
require('esbuild-register/dist/node').register();
const { launchBrowser } = require('../test/support/browser.ts');

export function writeBook(kata = 'fizzbuzz') {
  const dir = newFolder();
  runNode([KATA, 'book', '--kata', kata], dir, /Wrote/);
  return pathToFileURL(join(dir, `book/${kata}/practise.html`)).href;
}

export async function withChromium(use) {
  const browser = await launchBrowser();
  return use(browser).finally(() => browser.close());
}

export async function openPage(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const fetched = [];
  page.on('request', (request) => request.url().startsWith('file:') && fetched.push(request.url()));
  // A new tab starts processes of its own, which is the browser's time and not the page's.
  await sleep(1000);
  await page.goto(address);
  return {
    fetched,
    close: () => page.close(),
    async untilStep(number) {
      await page.locator('#title', { hasText: `Step 0${number}` }).waitFor();
      await page.locator('#result[aria-busy=false]').waitFor();
    },
    async run({ path, text, isRed, light = isRed ? 'red' : 'green' }) {
      await page.locator(`[aria-label="${path}"]`).press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
      return page.evaluate(pressRun, light);
    },
  };
}

export async function atStep7(browser, address) {
  const page = await openPage(browser, `${address}#step=7`);
  await page.untilStep(7);
  await page.run(nthSave(1, 1));
  await page.run(nthSave(3, 1));
  return page;
}

/** Runs in the page. `end` is when the light came, counted from the page's opening. */
function pressRun(word) {
  const textOf = (selector) => document.querySelector(selector)?.textContent ?? '';
  const [start, dueBefore, times] = [performance.now(), textOf('.due'), {}];
  document.querySelector('#run').click();
  return new Promise((resolve, reject) => {
    const timer = window.setTimeout(() => reject(new Error(textOf('#result'))), 60_000);
    const observer = new MutationObserver(() => {
      const now = performance.now();
      if (!textOf('#light').startsWith(word)) return;
      times.end ??= now;
      times.light ??= now - start;
      const isIdle = document.querySelector('#result').ariaBusy === 'false';
      if (isIdle || textOf('.due') !== dueBefore) times.due ??= now - start;
      if (!isIdle) return;
      observer.disconnect();
      window.clearTimeout(timer);
      resolve(times);
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  });
}
