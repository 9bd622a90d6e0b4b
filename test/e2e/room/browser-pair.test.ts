// A pair in a browser, on plain HTTP under a name that makes it no secure context.
import { hostname } from 'node:os';
import { launchBrowser } from '../../support/browser';
import { eventually } from '../../support/commands';
import { game, IMPORT, says, SOURCE, TESTS } from '../../support/learner';
import { useBrowser, visitor } from '../../support/practice-page';
import { ask, cards, cleanUp, serveRoom } from '../../support/room';
import { findKata } from '../../../src/kata/node/catalogue';
import { buildPractice } from '../../../src/book/node/practice/build';

/** The room answers to its machine's name. */
const NAME = `${hostname()}.local`;
const katas = ['fizzbuzz', 'wallet'].map((name) => findKata(name));
const practice = buildPractice(katas);
const newContext = useBrowser(() => launchBrowser([`--host-resolver-rules=MAP ${NAME} 127.0.0.1`]));
afterEach(cleanUp);

async function seated() {
  const host = await serveRoom(undefined, { katas, practice });
  const context = await newContext();
  const me = visitor(await context.newPage());
  await me.page.goto(host.join.replace('127.0.0.1', NAME));
  await me.editor('Name').fill('Pair <1> & é');
  await me.press('Join');
  await me.sees('#seat', /Pair <1> & é/);
  const shows = (card) => eventually(async () => expect(await cards(host)).toMatchObject([card]));
  return { host, context, me, shows };
}

it("sends lights and a hand, and gets the teacher's call, timer and constraint", async () => {
  const { host, me, shows } = await seated();
  expect(await me.page.evaluate(() => [isSecureContext, location.hash])).toEqual([false, '']);
  await ask(`${host.coach}/call`, { kata: 'fizzbuzz', step: 7 });
  await ask(`${host.coach}/timer`, { seconds: 300 });
  await me.press('Go to step 7');
  await me.sees('#timer', /Swap the keyboard in/);
  await me.sees('#title', /Step 07/);
  await me.run({ [TESTS]: IMPORT + says(3, 'Fizz') });
  await me.press('Raise your hand');
  await shows({
    name: 'Pair <1> & é',
    step: 7,
    lights: ['green', 'red'],
    handSince: expect.any(Number),
  });
  expect((await ask(`${host.coach}/seats/1`)).body).toMatch(/Expected: &quot;Fizz&quot;/);

  await me.sees('#seat', /^Seat 1: /);

  await ask(`${host.coach}/constraint`, { constraint: 'tcr' });
  await me.press('Not now');
  await me.sees('#room', /^$/);
  await me.reload();
  await me.press('Take up tcr');
  await me.sees('#constraints', 'tcr');
  await me.sees('#room', /^$/);
});

it('practises on while the host is away, and all of it arrives once', async () => {
  const { context, me, shows } = await seated();
  await context.setOffline(true);
  await me.sees('#room', /host is away/);
  expect(await me.run({ [TESTS]: IMPORT + says(1, '1'), [SOURCE]: game("''") })).toBe('red');
  expect(await me.run({ [SOURCE]: game('String(n)') })).toBe('green');
  await context.setOffline(false);
  await me.reload();
  await shows({ lights: ['red', 'green'] });
  await me.run({ [SOURCE]: game("'no'") });
  await shows({ lights: ['red', 'green', 'red'] });
  await me.press('More');
  await me.page.getByRole('button', { name: /^Open practice/ }).click();
  await shows({ step: null, lights: [] });
});

it('keeps its seat on the next kata, until it leaves', async () => {
  const { host, me, shows } = await seated();
  await ask(`${host.coach}/kata`, { kata: 'wallet' });
  await me.page.getByRole('link', { name: 'Open wallet' }).click();
  await shows({ seat: 1, kata: 'wallet' });
  await me.press('More');
  await me.page.getByRole('button', { name: /^Leave the room/ }).click();
  await eventually(async () => expect(await cards(host)).toEqual([]));
});

it("gives the teacher the room's debrief, with names hidden if they are", async () => {
  const { host, context, me, shows } = await seated();
  await me.run({ [TESTS]: "it('a', () => expect(1).toBe(2));" });
  await shows({ lights: ['red'] });
  const teacher = visitor(await context.newPage());
  await teacher.page.goto(host.coach);
  expect(String(await teacher.download('Debrief'))).toContain('Pair &lt;1> &amp; é');
  await teacher.page.getByLabel('Hide names').check();
  expect(String(await teacher.download('Debrief'))).toMatch(/^(?![^]*&amp; é)[^]*Seat 1/);
  expect((await ask(new URL('/coach/wrong/debrief', host.join))).status).toBe(403);
});

it('shows a call again after "Not now", and brings it into view', async () => {
  const { host, me } = await seated();
  const call = (offer) => ask(`${host.coach}/call`, offer);
  await call({ kata: 'fizzbuzz', step: 7 });
  await me.press('Not now');
  await me.page.setViewportSize({ width: 390, height: 720 });
  for (let hint = 0; hint < 2; hint++) await me.press('Hint');
  await me.page.locator('#coach-scroll').evaluate((it) => it.scrollTo(0, 999));
  await call(null);
  await call({ kata: 'fizzbuzz', step: 7 });
  await me.sees('#room', /calls everyone to step 07/);
  const [note, frame] = await Promise.all(
    ['#room p', '#coach-scroll'].map((it) => me.page.locator(it).boundingBox()),
  );
  expect(note.y).toBeGreaterThanOrEqual(frame.y);
});

it('sends the runs of an attempt that was left while the host was away', async () => {
  const { host, context, me, shows } = await seated();
  await context.setOffline(true);
  await me.run({ [TESTS]: "it('a', () => expect(1).toBe(2));" });
  await me.press('More');
  await me.page.getByRole('button', { name: /^Open practice/ }).click();
  await context.setOffline(false);
  await shows({ step: null, lights: [] });
  expect((await ask(`${host.coach}/seats/1/lights`)).body).toBe('[null,"red",null]');
});
