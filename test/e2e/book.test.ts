// Builds a tiny kata's book with the real command, and reads it in a real browser.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { textFiles } from '../../src/core/files';
import { writeFiles } from '../../src/node/disk';
import { installDir } from '../../src/node/install';
import { listKatas } from '../../src/node/kata/catalogue';
import { launchBrowser, seriousAxeFindings } from '../support/browser';

const MARKUP = '<img src=x onerror=alert(1)>';
const TEST = `import { greet } from '../src/greet';\n\nit('greets', () => expect(greet()).toBe('Hello'));\n`;
const LOUD_TEST = `${TEST.replace('Hello', 'HELLO')}console.log(__dirname, process.execPath);\n`;
const source = (word: string): string => `export const greet = (): string => '${word}';\n`;
const phase = (task: string, fails?: object): object => ({
  task,
  file: 'src/greet.ts',
  hints: ['a', 'b'],
  fails,
});

const KATA = {
  'KATA.md':
    '# Greeting\n\n| Step | Lesson |\n|--:|---|\n| 01 | [Hello](steps/01-hello/README.md) |\n',
  'steps/kata.json': JSON.stringify({
    format: 1,
    name: 'greeting',
    title: 'Greeting',
    teaches: 'manners',
    minutes: 5,
  }),
  'steps/01-hello/README.md': [
    '# Step 01: Hello',
    '## Your task',
    'Read [the statement](../../KATA.md), then [our code](2-green/src/greet.ts).',
    `${MARKUP} <script>alert(1)</script> ![A wave](wave.png)`,
    '## Walkthrough',
    'Return the word.',
    '```ts 2-green/src/greet.ts\n' + source('Hello') + '```',
    '## Discuss',
    'Was that enough?',
  ].join('\n\n'),
  'steps/01-hello/step.json': JSON.stringify({
    title: 'Hello',
    phases: {
      '1-red': phase('Ask for a greeting.', { file: 'test/greet.test.ts', code: 'TS2307' }),
      '2-green': phase('Greet.'),
    },
  }),
  'steps/01-hello/1-red/test/greet.test.ts': TEST,
  'steps/01-hello/2-green/test/greet.test.ts': TEST,
  'steps/01-hello/2-green/src/greet.ts': source('Hello'),
  'steps/02-shout #2/README.md': 'A lesson with no title.',
  'steps/02-shout #2/step.json': JSON.stringify({
    title: `Shout ${MARKUP}`,
    phases: {
      '1-red': phase(`Try ${MARKUP}.`, { test: 'greets', message: 'HELLO' }),
      '2-green': phase('Shout.'),
    },
  }),
  'steps/02-shout #2/1-red/test/greet.test.ts': LOUD_TEST,
  'steps/02-shout #2/1-red/src/greet.ts': source(MARKUP),
  'steps/02-shout #2/2-green/test/greet.test.ts': LOUD_TEST,
  'steps/02-shout #2/2-green/src/greet.ts': source('HELLO'),
};

const HELLO = 'greeting/01-hello.html';
const SHOUT = 'greeting/02-shout%20%232.html';
const PRESENT = 'greeting/present.html';
const COMPARE = 'greeting/compare.html';
const PAGES = [
  'index.html',
  'greeting/index.html',
  HELLO,
  SHOUT,
  PRESENT,
  `${COMPARE}#from=1&to=2`,
];

const dir = mkdtempSync(join(tmpdir(), 'book-'));
const out = join(dir, 'book');
const onDisk = `${pathToFileURL(out).href}/`;
let browser: Browser;
let built: SpawnSyncReturns<string>;

function kataBook(...args: string[]): SpawnSyncReturns<string> {
  const bin = join(installDir, 'bin', 'kata.js');
  return spawnSync(process.execPath, [bin, 'book', ...args], { cwd: dir, encoding: 'utf8' });
}

async function open(address: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await browser.newPage(options);
  await page.goto(new URL(address, onDisk).href);
  return page;
}

function unfold(page: Page): Promise<void> {
  return page
    .locator('details')
    .evaluateAll((all) => all.forEach((it) => it.setAttribute('open', '')));
}

function shownText(page: Page): Promise<string> {
  return page.locator('main').innerText();
}

beforeAll(async () => {
  writeFiles(join(dir, 'greeting'), textFiles(KATA));
  built = kataBook('--kata', 'greeting', '--json');
  browser = await launchBrowser();
});

afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

afterAll(async () => {
  await browser?.close();
  rmSync(dir, { recursive: true, force: true });
});

describe('kata book', () => {
  it('reports the files that it wrote', () => {
    expect(built).toMatchObject({ status: 0, stderr: '' });
    const { katas, files } = JSON.parse(built.stdout);
    expect(katas).toEqual(['greeting']);
    expect(files).toEqual(expect.arrayContaining(['.nojekyll', 'index.html', HELLO]));
    expect(files.filter((path: string) => !existsSync(join(out, path)))).toEqual([]);
  });

  it('refuses a folder that holds something else', () => {
    const { status, stderr } = kataBook('--kata', 'greeting', '--out', 'greeting');
    expect(status).toBe(2);
    expect(stderr).toContain('greeting is not empty, and holds no earlier book');
    expect(readdirSync(join(dir, 'greeting')).sort()).toEqual(['KATA.md', 'steps']);
  });

  it('leaves out the paths of this machine, though a test prints them', () => {
    const files: string[] = JSON.parse(built.stdout).files;
    const text = files.map((path) => readFileSync(join(out, path), 'utf8')).join('');
    expect(text).toContain('Printed');
    const paths = [join(tmpdir(), 'kata-'), dir, installDir, process.execPath];
    expect(paths.filter((path) => text.includes(path))).toEqual([]);
  });

  it("opens the workbook's own first kata", async () => {
    const [{ name, title }] = listKatas();
    expect(kataBook('--kata', name, '--out', 'real').stdout).toContain('Open real/index.html');
    const page = await open('../real/index.html');
    await page.getByRole('link', { name: title }).click();
    await page.locator('[rel=next]').click();
    await page.waitForURL(/\/01-/);
    expect(await page.locator('.phase .light-green').count()).toBeGreaterThan(0);
  });
});

describe("a step's page", () => {
  it('folds the answers, and nothing else', async () => {
    const text = await shownText(await open(HELLO));
    expect(text).toContain('Was that enough?');
    expect(text).not.toMatch(/Return the word|export const|expect\(/);
  });

  it('unfolds by keyboard, and names the file of a code block', async () => {
    const page = await open(HELLO);
    await page.locator('.walkthrough summary').press('Enter');
    expect(await shownText(page)).toMatch(/Return the word\.\s+2-green\/src\/greet\.ts\s+export/);
  });

  it('shows the real light and failure of each phase', async () => {
    const page = await open(HELLO);
    expect(await page.locator('summary .light').allTextContents()).toEqual(['amber', 'green']);
    expect(await page.locator('#phase-1-red .findings').textContent()).toContain('TS2307');
    const shout = await open(`${SHOUT}#phase-1-red`);
    expect(await shout.locator('summary .light').allTextContents()).toEqual(['red', 'green']);
    expect(await shownText(shout)).toContain(`Received: "${MARKUP}"`);
  });

  it('shows highlighted files, and the change from the step before', async () => {
    const red = (await open(SHOUT)).locator('#phase-1-red');
    expect(await red.locator('del').first().textContent()).toBe(source('Hello'));
    expect(await red.locator('ins').first().textContent()).toBe(source(MARKUP));
    expect(await red.locator('.numbered figcaption').allTextContents()).toEqual([
      'test/greet.test.ts',
      'src/greet.ts',
    ]);
    expect(await red.locator('.numbered .hljs-keyword').first().textContent()).toBe('import');
  });

  it('links to the statement, to other steps and to a phase', async () => {
    const page = await open(HELLO);
    await page.getByRole('link', { name: 'the statement' }).click();
    await page.getByRole('table').getByRole('link').click();
    await page.getByRole('link', { name: 'our code' }).click();
    await page.locator('#phase-2-green[open]').waitFor();
    await page.locator('[rel=next]').click();
    await page.waitForURL(/02-shout/);
    expect(await page.locator('h1').textContent()).toBe(`Step 02: Shout ${MARKUP}`);
  });

  it('prints its answers, dark on white', async () => {
    const page = await open(HELLO, { colorScheme: 'dark' });
    const background = (): Promise<string> =>
      page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).toBe('rgb(23, 25, 29)');
    await page.emulateMedia({ media: 'print' });
    expect(await background()).toBe('rgb(255, 255, 255)');
    expect(await shownText(page)).toMatch(/Return the word.*TS2307/s);
  });

  it('folds its answers again after printing', async () => {
    const page = await open(HELLO);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    expect(await page.locator('[open]').count()).toBe(3);
    await page.evaluate(() => dispatchEvent(new Event('afterprint')));
    expect(await page.locator('[open]').count()).toBe(0);
  });
});

describe('presenting', () => {
  const heading = (page: Page): Promise<string> => page.locator('h2:visible').innerText();

  it('walks the phases across steps, and stops at each end', async () => {
    const page = await open(PRESENT);
    const seen = [];
    for (const key of ['ArrowLeft', 'ArrowRight', 'ArrowRight', 'End', 'ArrowRight', 'ArrowLeft']) {
      await page.keyboard.press(key);
      seen.push((await heading(page)).replace(/Step (\d+).*: /, '$1 '));
    }
    expect(seen).toEqual(['01 red', '01 green', '02 red', '02 green', '02 green', '02 red']);
  });

  it('opens at the step, keeps its place on a reload, and leaves to the lesson', async () => {
    const page = await open(SHOUT);
    await page.getByRole('link', { name: 'Present' }).click();
    await page.waitForURL(/present/);
    await page.getByRole('button', { name: 'Next' }).click();
    await page.reload();
    expect(await heading(page)).toMatch(/Step 02.*green/);
    await page.keyboard.press('Escape');
    await page.waitForURL(onDisk + SHOUT);
  });

  it('lets a clicker scroll a long phase before it moves on', async () => {
    const page = await open(`${PRESENT}#step-2-1-red`);
    await page.keyboard.press('PageDown');
    expect(await heading(page)).toMatch(/red$/);
    expect(await page.locator('main').evaluate((main) => main.scrollTop)).toBeGreaterThan(0);
  });

  it('shows whole files when asked, in large type', async () => {
    const page = await open(PRESENT, { viewport: { width: 1280, height: 720 } });
    await page.keyboard.press('f');
    const size = await page
      .locator('.numbered code:visible')
      .evaluate((code) => getComputedStyle(code).fontSize);
    expect(parseFloat(size)).toBeGreaterThanOrEqual(24);
  });
});

describe('comparing', () => {
  it('compares any two steps, in either order', async () => {
    const page = await open(`${COMPARE}#from=1&to=2`);
    expect(await page.locator('ins').first().textContent()).toBe(source('HELLO'));
    await page.getByLabel('From').selectOption('2');
    expect(await page.getByRole('status').textContent()).toBe('Nothing changed.');
    await page.getByLabel('To', { exact: true }).selectOption('1');
    await page.reload();
    expect(await page.locator('del').first().textContent()).toBe(source('HELLO'));
    expect(await page.locator('ins').first().textContent()).toBe(source('Hello'));
  });

  it('falls back to the first step when the address names none', async () => {
    const page = await open(`${COMPARE}#from=77&to=2`);
    expect(await page.getByRole('status').textContent()).toBe('2 files changed.');
  });
});

describe('every page', () => {
  it.each([
    ['a light desktop', { colorScheme: 'light' }],
    ['a dark phone', { colorScheme: 'dark', viewport: { width: 320, height: 640 } }],
  ] as const)('fits %s, with no serious axe finding', async (_, options) => {
    for (const address of PAGES) {
      const page = await open(address, options);
      await unfold(page);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect([address, width]).toEqual([address, page.viewportSize()?.width]);
      expect(await seriousAxeFindings(page)).toEqual([]);
    }
  });

  it('works under a sub-path and a strict policy, and asks only for files of the book', async () => {
    const types = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };
    const server = createServer(({ url }, response) => {
      const file = join(dir, decodeURIComponent(url));
      response.writeHead(existsSync(file) ? 200 : 404, {
        'Content-Type': types[extname(file)] ?? 'text/plain',
        'Content-Security-Policy':
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:",
      });
      response.end(existsSync(file) ? readFileSync(file) : '');
    });
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}/book/`;
    const page = await browser.newPage();
    const troubles: string[] = [];
    page.on('console', (message) => troubles.push(message.text()));
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('request', (request) => request.url().startsWith(base) || troubles.push(request.url()));
    try {
      for (const address of PAGES) {
        await page.goto(base + address);
        expect(await page.locator('img, body script').count()).toBe(0);
      }
      expect(troubles).toEqual([]);
    } finally {
      server.close();
    }
  });
});
