import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { installDir } from '../../../src/node/install';
import { seriousAxeFindings } from '../../support/browser';
import { kata } from '../../support/commands';
import { COMPARE, GREETING, HELLO, PRESENT, SHOUT } from './greeting';
import { unfold, useBook } from './support';

const book = useBook(GREETING);
const SLIDES = ['2-1', '2-1-given', '2-1-code', '2-1-light'].map((id) => `${PRESENT}#step-${id}`);
const PAGES = ['index.html', 'greeting/index.html', HELLO, SHOUT, COMPARE, ...SLIDES];

describe('kata book', () => {
  it('reports the files that it wrote', () => {
    const { status, katas, files } = book.built;
    expect([status, katas]).toEqual([0, ['greeting']]);
    expect(files).toEqual(expect.arrayContaining(['.nojekyll', 'index.html', HELLO]));
    expect(files.filter((path) => !existsSync(join(book.out, path)))).toEqual([]);
  });

  it('replaces its own book, images and all, and says what to open', () => {
    expect(kata(['book', '--kata', book.kataDir], book.dir)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Open ${join('book', 'index.html')}`),
      stderr: '',
    });
  });

  it('refuses a folder that holds something else', () => {
    const { status, stderr } = kata(['book', '--kata', '.', '--out', 'steps'], book.kataDir);
    expect(status).toBe(2);
    expect(stderr).toContain('steps is not empty, and holds no earlier book');
    expect(readdirSync(join(book.kataDir, 'steps'))).toHaveLength(3);
  });

  it('leaves out the paths of this machine, though a test prints them', () => {
    const text = book.built.files
      .map((path) => readFileSync(join(book.out, path), 'utf8'))
      .join('');
    expect(text).toContain('Printed');
    const paths = [join(tmpdir(), 'kata-'), book.kataDir, installDir, process.execPath];
    expect(paths.filter((path) => text.includes(path))).toEqual([]);
  });
});

describe('every page', () => {
  it.each([
    ['a light desktop', { colorScheme: 'light' }],
    ['a dark phone', { colorScheme: 'dark', viewport: { width: 320, height: 640 } }],
  ] as const)('fits %s, with no serious axe finding', async (_, options) => {
    for (const address of PAGES) {
      const page = await book.open(address, options);
      await unfold(page);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect([address, width]).toEqual([address, page.viewportSize()?.width]);
      expect(await seriousAxeFindings(page)).toEqual([]);
    }
  });

  it('works under a sub-path and a strict policy, and asks only for files of the book', async () => {
    const types = {
      '.html': 'text/html',
      '.css': 'text/css',
      '.js': 'text/javascript',
      '.svg': 'image/svg+xml',
    };
    const server = createServer(({ url }, response) => {
      const file = join(book.dir, decodeURIComponent(url));
      response.writeHead(existsSync(file) ? 200 : 404, {
        'Content-Type': types[extname(file)] ?? 'text/plain',
        'Content-Security-Policy':
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:",
      });
      response.end(existsSync(file) ? readFileSync(file) : '');
    });
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}/book/`;
    const page = await book.newPage();
    const troubles: string[] = [];
    page.on('console', (message) => troubles.push(message.text()));
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('request', (request) => request.url().startsWith(base) || troubles.push(request.url()));
    try {
      for (const address of PAGES) {
        await page.goto(base + address);
        expect(await page.locator('img:not([alt="A wave"]), body script').count()).toBe(0);
      }
      await page.goto(base + HELLO);
      await page.keyboard.press('/');
      await page.keyboard.type('greeting enough');
      await page.getByRole('dialog').getByRole('link').waitFor();
      expect(troubles).toEqual([]);
    } finally {
      server.close();
    }
  });
});
