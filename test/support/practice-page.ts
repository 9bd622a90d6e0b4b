// The practice page in a real browser, used as a learner uses it.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { writeFiles } from '../../src/node/disk';
import { findKata } from '../../src/kata/node/catalogue';
import { buildPractice } from '../../src/book/node/practice/build';
import { launchBrowser } from './browser';
import { eventually } from './commands';
import { folder } from './folders';

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

export function practiceBook(...names) {
  const dir = folder();
  writeFiles(dir, buildPractice(names.map((name) => findKata(name))));
  return { dir, at: (name) => pathToFileURL(join(dir, name, 'practise.html')).href };
}

/** A plain static server, with the book under a path. */
export async function serveBook(dir) {
  const server = createServer(({ url }, response) => {
    const file = join(dir, url.replace('/some/path/', ''));
    if (!url.startsWith('/some/path/') || !existsSync(file)) response.writeHead(404).end();
    else response.writeHead(200, { 'content-type': TYPES[extname(file)] }).end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const close = () => server.close().closeAllConnections();
  return { base: `http://127.0.0.1:${port}/some/path/`, close };
}

/** One browser for a test file. Each test's visitors get storage of their own, and may cause no error. */
export function useBrowser(launch = launchBrowser) {
  let browser;
  const [contexts, complaints] = [[], []];
  beforeAll(async () => void (browser = await launch()));
  afterAll(() => browser.close());
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(complaints.splice(0)).toEqual([]);
  });
  return async (options = {}) => {
    const context = await browser.newContext({
      viewport: { width: 1366, height: 768 },
      ...options,
    });
    contexts.push(context);
    context.on('weberror', (error) => complaints.push(error.error().message));
    context.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) complaints.push(message.text());
    });
    return context;
  };
}

export async function visit(context, address) {
  const me = visitor(await context.newPage());
  await me.page.goto(address);
  await me.settled();
  return me;
}

export function visitor(page: Page) {
  const button = (name) => page.getByRole('button', { name, exact: true }).first();
  const editor = (name) => page.getByRole('textbox', { name, exact: true });
  const text = (selector) => page.locator(selector).innerText();
  const settled = () => page.locator('#result[aria-busy=false]').waitFor({ timeout: 60_000 });
  const light = async () => {
    await settled();
    return (await page.getByRole('status', { name: 'Light' }).textContent()).split(' ')[0];
  };
  const press = async (name) => {
    await button(name).click();
    await settled();
  };
  const write = async (files) => {
    for (const [path, code] of Object.entries<string>(files)) {
      if (!(await editor(path).isVisible())) await button(path).click();
      await editor(path).press('ControlOrMeta+a');
      await (code ? page.keyboard.insertText(code) : page.keyboard.press('Backspace'));
    }
  };
  const openFiles = (side) =>
    page.getByRole('button', { name: new RegExp(`^Files.*${side}`) }).click();
  return {
    page,
    button,
    editor,
    text,
    settled,
    light,
    press,
    write,
    code: async (path) => (await editor(path).locator('.cm-line').allTextContents()).join('\n'),
    lights: async () => (await page.locator('#strip button').allTextContents()).join(''),
    sees: (selector, pattern) =>
      eventually(async () => expect(await text(selector)).toMatch(pattern)),
    async run(files = {}) {
      await write(files);
      await press('Run');
      return light();
    },
    /** Selects the first place at which this text stands, as a learner does with the arrow keys. */
    async select(path, wanted) {
      const lines = await editor(path).locator('.cm-line').allTextContents();
      const line = lines.findIndex((it) => it.includes(wanted));
      await editor(path).press('ControlOrMeta+Home');
      const before = [...lines.slice(0, line), ''].join('\n').length + lines[line].indexOf(wanted);
      for (let at = 0; at < before + wanted.length; at++)
        await page.keyboard.press(at < before ? 'ArrowRight' : 'Shift+ArrowRight');
    },
    /** Fills a field of the source's Files dialog. */
    async nameFile(label, name) {
      await openFiles('source');
      await editor(label).fill(name);
      await editor(label).press('Enter');
    },
    async removeFile(path) {
      await openFiles(path.startsWith('test/') ? 'tests' : 'source');
      await press(`Remove ${path}`);
      await this.sees('#notice', `${path} is removed`);
    },
    async reload() {
      await page.reload();
      await settled();
    },
    async download(name = 'Download') {
      const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
      return readFileSync(await download.path());
    },
    openZip: (buffer) =>
      page.locator('#zip').setInputFiles({ name: 'a.zip', mimeType: 'application/zip', buffer }),
  };
}
