import type { Browser, Page } from 'playwright-core';
import { launchBrowser, seriousAxeFindings } from '../../support/browser';
import { eventually } from '../../support/commands';
import { cleanUp, event, type Host, send, sit, startHost, stop } from '../../support/room';

const MARKUP = '<img src=x onerror=alert(1)>';
const MINUTE = 60_000;

let browser: Browser;
let page: Page;
let host: Host;
let complaints: string[];

beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());
beforeEach(async () => {
  [host, page, complaints] = [await startHost(), await browser.newPage(), []];
  page.on('pageerror', ({ message }) => complaints.push(message));
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) complaints.push(message.text());
  });
  await page.goto(host.coach);
});
afterEach(async () => {
  await page.close();
  await cleanUp();
  expect(complaints).toEqual([]);
});

function expectNames(...names: string[]): Promise<void> {
  return eventually(async () =>
    expect(await page.locator('.name').allTextContents()).toEqual(names),
  );
}

function expectText(selector: string, text: RegExp): Promise<void> {
  return eventually(async () => expect(await page.locator(selector).textContent()).toMatch(text));
}

it('puts those longest red, amber or silent first, live', async () => {
  await sit(host, 'Pair 1', event({ light: 'green' }));
  await sit(host, 'Pair 2', event({ light: 'green', age: 5 * MINUTE }));
  const red = await sit(host, 'Pair 3', event({ light: 'red', age: 9 * MINUTE }));
  await send(host, red, event({ light: 'amber', step: 2, phase: 'green' }));
  await sit(host, 'Pair 4', event({ light: 'green', finished: true, age: 20 * MINUTE }));
  await expectNames('Pair 3', 'Pair 2', 'Pair 1', 'Pair 4');
  await expectText('#pairs tr:first-child', /^Pair 302 tinygreenamber(9|10):\d\d\d:\d\dRA$/);

  await send(host, red, event({ light: 'green' }));
  await expectNames('Pair 2', 'Pair 1', 'Pair 3', 'Pair 4');
});

it('shows code and its changes on a click, all as text', async () => {
  const files = (text: string) => [{ path: `src/${MARKUP}.ts`, text }];
  const secret = await sit(host, MARKUP, event({ files: files('const first = 1;\n') }));
  await send(
    host,
    secret,
    event({ light: 'red', kata: MARKUP, advice: [MARKUP], files: files(`// ${MARKUP}\n`) }),
  );
  await expectText('#pairs .advice', /<img/);
  await page.getByRole('button', { name: MARKUP }).click();
  await expectText('dialog ins', /\/\/ <img src=x/);
  await expectText('dialog del', /const first = 1;/);
  expect(await page.locator('img').count()).toBe(0);
  expect(await seriousAxeFindings(page)).toEqual([]);

  await send(host, secret, event({ light: 'green', files: files('const third = 3;\n') }));
  await expectText('dialog ins', /third/);
  await page.getByRole('button', { name: 'Earlier' }).click();
  await expectText('#position', /2 of 3/);
});

it('hides the names and the secret from a projector, and stays so after a reload', async () => {
  await sit(host, 'Pair 7', event({ light: 'red' }));
  await page.getByLabel('Hide names').check();
  await page.reload();
  await expectNames('Seat 1');
  expect(await seriousAxeFindings(page)).toEqual([]);
  await page.locator('.name').press('Enter');
  await expectText('#code-name', /Seat 1/);
  expect(await page.content()).not.toContain('Pair 7');
  expect(new URL(page.url()).pathname).toBe('/coach');
});

it('calls everyone to a step, and runs the timer', async () => {
  const secret = await sit(host, 'Pair 1');
  const news = async () => JSON.parse((await send(host, secret)).body);
  await page.getByRole('combobox').selectOption('02 The second');
  await page.getByRole('button', { name: 'Call everyone' }).click();
  await page.getByRole('button', { name: 'Start the timer' }).click();
  await expectText('#offer', /step 02/);
  await expectText('#countdown', /Swap in \d:\d\d/);
  expect(await news()).toMatchObject({ offer: { step: 2 }, timer: { seconds: 300 } });

  await page.getByRole('button', { name: 'Withdraw' }).click();
  await page.getByRole('button', { name: 'Stop' }).click();
  await eventually(async () => expect(await news()).toEqual({ offer: null, timer: null }));
});

it('says when the host is away, and carries on when it is back', async () => {
  await sit(host, 'Pair 1');
  await expectNames('Pair 1');
  await stop(host.process, 'SIGKILL');
  await expectText('#trouble', /host is away/);
  await sit(await startHost(host.dir), 'Pair 2');
  await expectNames('Pair 1', 'Pair 2');
  await expectText('#trouble', /^$/);
});

it('turns into the book once that is built', async () => {
  await page.goto(host.book);
  await expectText('main', /Tiny/);
  await page.locator('main').getByRole('link', { name: 'Tiny' }).first().click();
  await expectText('main', /The first/);
});
