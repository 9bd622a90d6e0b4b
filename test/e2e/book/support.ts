/// <reference lib="dom" />
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { launchBrowser } from '../../support/browser';
import { kataJson } from '../../support/commands';
import { folder } from '../../support/folders';

/** Builds a book with the real command, for a test file: of this kata, or of every built-in one. */
export function useBook(kataFiles?: object) {
  const dir = folder();
  const out = join(dir, 'book');
  let browser: Browser;
  const book = {
    dir,
    out,
    kataDir: kataFiles && folder(kataFiles),
    built: undefined,
    url: (address: string) => new URL(address, `${pathToFileURL(out).href}/`).href,
    newPage: (options?: BrowserContextOptions) => browser.newPage(options),
    async open(address: string, options?: BrowserContextOptions) {
      const page = await book.newPage(options);
      await page.goto(book.url(address));
      return page;
    },
  };

  beforeAll(async () => {
    book.built = kataJson(['book', ...(kataFiles ? ['--kata', book.kataDir] : [])], dir);
    browser = await launchBrowser();
  }, 900_000);
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser?.close());
  return book;
}

export function unfold(page: Page): Promise<void> {
  return page
    .locator('details')
    .evaluateAll((all) => all.forEach((it) => it.setAttribute('open', '')));
}

export function shownText(page: Page): Promise<string> {
  return page.locator('main').innerText();
}

export function hrefOf(page: Page, name: string | RegExp): Promise<string> {
  return page.getByRole('link', { name }).getAttribute('href');
}
