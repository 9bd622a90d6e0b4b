import type { Browser, BrowserContext, Page } from 'playwright-core';
import { launchBrowser, seriousAxeFindings } from '../../support/browser';
import { eventually } from '../../support/commands';
import {
  ask,
  cleanUp,
  event,
  news,
  send,
  type ServedRoom,
  serveRoom,
  sit,
} from '../../support/room';

const MARKUP = '<img src=x onerror=alert(1)>';
const MINUTE = 60_000;

let browser: Browser;
let context: BrowserContext;
let page: Page;
let host: ServedRoom;
let complaints: string[];

beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());
beforeEach(async () => {
  [host, complaints] = [await serveRoom(), []];
  context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  context.on('weberror', (error) => complaints.push(error.error().message));
  context.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) complaints.push(message.text());
  });
  page = await context.newPage();
  await page.goto(host.coach);
});
afterEach(async () => {
  await context.close();
  await cleanUp();
  expect(complaints).toEqual([]);
});

const expectNames = (names: string[], on = page) =>
  eventually(async () => expect(await on.locator('.name').allTextContents()).toEqual(names));
const expectText = (selector: string, text: RegExp, on = page) =>
  eventually(async () => expect(await on.locator(selector).textContent()).toMatch(text));
const press = (name: string, exact = false) => page.getByRole('button', { name, exact }).click();
const files = (text: string) => [{ path: `src/${MARKUP}.ts`, text }];

it('fits thirty pairs on the screen, and moves none of them under the pointer', async () => {
  const names = Array.from({ length: 30 }, (_, index) => `Pair ${index + 1}`);
  const secrets = [];
  for (const name of names) {
    const light = (['red', 'green', 'amber'] as const)[secrets.length % 3];
    secrets.push(await sit(host, name, event({ light })));
  }
  await expectNames(names);
  const last = page.getByRole('button', { name: 'Pair 30' });
  const place = await last.boundingBox();
  expect(place.y + place.height).toBeLessThanOrEqual(720);
  await last.hover();

  const stuck = event({ light: 'red', age: 9 * MINUTE, advice: ['Long advice. '.repeat(30)] });
  await news(host, secrets[28], { events: [stuck], hand: true });
  await send(host, secrets[1], stuck);
  await ask(`${host.coach}/seats/1/remove`, {});
  await ask(`${host.coach}/timer`, { seconds: 60 });
  await expectText('.standing', /29 pairs[^]*Hands up: Pair 29\. Stuck.*Pair 2\.[^]*2 pairs have/);
  await expectText('#countdown', /Swap/);
  expect(await last.boundingBox()).toEqual(place);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await seriousAxeFindings(page)).toEqual([]);
  }
});

it('shows at 1024 by 768 every name of thirty, a stuck pair beside many hands, and the address', async () => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const names = Array.from({ length: 30 }, (_, index) => `Margarethe & Maximiliano ${index + 1}`);
  for (const [index, name] of names.entries()) {
    const events = [event({ light: 'red', age: index === 29 ? 9 * MINUTE : 0 })];
    await news(host, await sit(host, name), { events, hand: index < 8 });
  }
  await expectNames(names);
  await expectText('#need span:last-child', /Stuck or silent: Margarethe & Maximiliano 30/);
  const isCut = (it) =>
    it.scrollWidth > it.clientWidth + 1 || it.scrollHeight > it.clientHeight + 3;
  const all = await page.locator('.name, #invitation, #need span:last-child').all();
  expect(await Promise.all(all.map((it) => it.evaluate(isCut)))).not.toContain(true);
  const { y, height } = await page.locator('.tile').last().boundingBox();
  expect(y + height).toBeLessThanOrEqual(768);
});

it('follows the room in eight tabs at once', async () => {
  const tabs = [page];
  while (tabs.length < 8) {
    tabs.push(await context.newPage());
    await tabs.at(-1).goto(host.coach);
  }
  await sit(host, 'Pair 1');
  for (const tab of tabs) await expectNames(['Pair 1'], tab);
  await press('Start the timer');
  for (const tab of tabs) await expectText('#countdown', /Swap in/, tab);
});

it('opens any past light, all as text, and puts it on the projector without a name', async () => {
  const secret = await sit(host, `Window ${MARKUP}`, event({ files: files('const first = 1;\n') }));
  const failure = { test: MARKUP, message: MARKUP, file: `src/${MARKUP}.ts`, line: 1 };
  const shown = { summary: MARKUP, due: MARKUP, goals: [{ say: MARKUP, met: true }], failure };
  await send(
    host,
    secret,
    event({ light: 'red', title: MARKUP, advice: [MARKUP], shown, files: files(`// ${MARKUP}\n`) }),
  );
  await press('Window');
  await expectText('dialog ins', /\/\/ <img src=x/);
  await expectText('dialog del', /const first = 1;/);
  expect(await page.locator('img').count()).toBe(0);
  expect(await seriousAxeFindings(page)).toEqual([]);

  await send(host, secret, event({ light: 'green', files: files('const third = 3;\n') }));
  await expectText('dialog ins', /third/);
  await press('Run 1, red');
  await expectText('#position', /1 of 2/);
  const [projector] = await Promise.all([
    context.waitForEvent('page'),
    page.getByText('Put on the projector').click(),
  ]);
  await expectText('#snapshot', /Failed: <\[name\] src/, projector);
  expect(await seriousAxeFindings(projector)).toEqual([]);
  await projector.getByText('Back to the address').click();
  await projector.getByRole('img', { name: 'QR code' }).waitFor();
  await expectText('#join', new RegExp(host.join), projector);
  expect(await seriousAxeFindings(projector)).toEqual([]);
  expect(projector.url() + (await projector.content())).not.toMatch(/Window|coach\//);
});

it('keeps hidden names and the controls in a second tab, whose address has no secret', async () => {
  await sit(host, 'Pair 7', event({ light: 'red' }));
  await expectNames(['Pair 7']);
  await page.getByLabel('Hide names').check();
  await page.locator('#step').selectOption('02 The second');
  await page.getByRole('spinbutton', { name: 'Minutes' }).fill('7');
  expect(new URL(page.url()).pathname).toBe('/coach');
  const second = await context.newPage();
  await second.goto(page.url());
  await expectNames(['Seat 1'], second);
  const values = ['#step', '#minutes'].map((id) => second.locator(id).inputValue());
  expect(await Promise.all(values)).toEqual(['tiny 2', '7']);
  await second.locator('.tile').press('Enter');
  await expectText('#code-name', /Seat 1/, second);
  expect(await second.content()).not.toContain('Pair 7');
  await page.getByLabel('Hide names').uncheck();
  await expectNames(['Pair 7'], second);
});

it('calls to a step, runs the timer, offers a constraint and changes the kata', async () => {
  const secret = await sit(host, 'Pair 1');
  const hears = (wanted) =>
    eventually(async () => expect(await news(host, secret)).toMatchObject(wanted));
  await expectNames(['Pair 1']);
  await page.locator('#step').selectOption('02 The second');
  await press('Call everyone');
  await press('Start the timer');
  await page.locator('#constraint').selectOption('predict');
  await hears({ offer: { step: 2 }, timer: { seconds: 300 }, constraint: 'predict' });
  await press('Withdraw');
  await press('Stop');
  await hears({ offer: null, timer: null });
  await page.locator('#kata').selectOption('wallet');
  await hears({ movedTo: 'wallet' });
  await eventually(async () => expect(await page.locator('#step').inputValue()).toBe('wallet 1'));
});

it('lowers a hand, renames a seat and removes it', async () => {
  await news(host, await sit(host, 'Pair 1'), { hand: true });
  await sit(host, 'Pair 2');
  await press('Pair 1');
  await press('Lower the hand');
  await expectText('#need', /^$/);
  await press('Rename');
  await page.getByLabel('New name').fill('Pair 2');
  await press('Save');
  await expectText('#seat-trouble', /another pair has that name/);
  await page.getByLabel('New name').fill('Window');
  await press('Save');
  await expectNames(['Window', 'Pair 2']);
  await press('Remove', true);
  await press('Remove this seat');
  await expectNames(['Pair 2']);
  expect(await page.locator('dialog').isVisible()).toBe(false);
});

it('shows in the dialog the whole of an instruction that the tile cuts', async () => {
  const due = `${'Write a test. '.repeat(20)}The end`;
  await sit(host, 'Pair 1', event({ light: 'red', shown: { summary: '', due, goals: [] } }));
  await press('Pair 1');
  await expectText('#now', /The end/);
  await expectText('#snapshot', /The end/);
  expect(await page.locator('#now').evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
});

it('keeps the focus while a pair works, and gives it back to the tile', async () => {
  const secret = await sit(host, 'Pair 1', event({ light: 'red' }));
  await page.locator('.tile').press('Enter');
  await expectText(':focus', /^Close$/);
  await page.getByRole('button', { name: 'Run 1, red' }).focus();
  await send(host, secret, event({ light: 'green' }));
  await expectText('#position', /2 of 2/);
  await expectText(':focus', /^R$/);
  await page.keyboard.press('Escape');
  await expectText('.tile:focus', /Pair 1/);
  await page.keyboard.press('Enter');
  await press('Rename');
  await page.keyboard.type('Window\n');
  await expectText(':focus', /^Close$/);
  await page.keyboard.press('Enter');
  await expectText('.tile:focus', /Window/);
});

it('closes the gap that a pair leaves once the pointer is elsewhere', async () => {
  await sit(host, 'Pair 1');
  await sit(host, 'Pair 2');
  await page.getByRole('button', { name: 'Pair 1' }).hover();
  await ask(`${host.coach}/seats/1/remove`, {});
  await expectNames(['Pair 2']);
  expect(await page.locator('#pairs li').count()).toBe(2);
  await page.mouse.move(0, 0);
  await eventually(async () => expect(await page.locator('#pairs li').count()).toBe(1));
});

it('leaves a choice under way alone, and takes back one that the host did not get', async () => {
  await expectText('#summary', /Nobody/);
  const lists = page.locator('select');
  const values = () => lists.evaluateAll((all: HTMLSelectElement[]) => all.map((it) => it.value));
  await lists.evaluateAll((all: HTMLSelectElement[]) => all.forEach((it) => it.selectedIndex++));
  await sit(host, 'Pair 1');
  await expectText('.wait', /0:0[1-9]/);
  expect(await values()).toEqual(['wallet', 'tiny 2', 'predict']);

  await page.route('**/kata', (route) => route.abort());
  await page.locator('#kata').selectOption('wallet');
  await expectText('#trouble', /The host is away/);
  await eventually(async () => expect(await page.locator('#kata').inputValue()).toBe('tiny'));
});

it("says the terminal's command on the join page without JavaScript", async () => {
  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(host.join);
  expect(await plain.locator('#command').innerText()).toBe(`npx kata join ${host.join}`);
  expect(await plain.locator('#command').isVisible()).toBe(true);
  await plain.close();
});
