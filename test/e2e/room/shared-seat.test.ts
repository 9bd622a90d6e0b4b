// People in one seat, each in a browser of their own.
import { buildPractice } from '../../../src/book/node/practice/build';
import { findKata } from '../../../src/kata/node/catalogue';
import { seriousAxeFindings } from '../../support/browser';
import { eventually } from '../../support/commands';
import { game as inLines, IMPORT, says, SOURCE, TESTS } from '../../support/learner';
import { useBrowser, visit, visitor } from '../../support/practice-page';
import { ask, cards, cleanUp, serveRoom } from '../../support/room';

const katas = ['fizzbuzz', 'wallet'].map((name) => findKata(name));
const practice = buildPractice(katas);
const newContext = useBrowser();
afterEach(cleanUp);

/** In one line, which the editor does not indent anew. */
const game = (answer) => inLines(answer).replace(/\s+/g, ' ');
const RED = { [TESTS]: IMPORT + says(1, '1'), [SOURCE]: game("''") };
const shows = (who, path, code) => eventually(async () => expect(await who.code(path)).toBe(code));

async function seated() {
  const host = await serveRoom(undefined, { katas, practice });
  const ann = visitor(await (await newContext()).newPage());
  await ann.page.goto(host.join);
  await ann.editor('Name').fill('Otters');
  await ann.press('Join');
  await ann.sees('#seat', /Otters/);
  return { host, ann };
}

async function paired() {
  const { host, ann } = await seated();
  await ann.run(RED);
  await ann.press('Invite');
  const link = await ann.editor('Pair link').inputValue();
  await ann.editor('Your name').fill('Ann');
  await ann.press('Close');
  const join = async () => {
    const guest = await visit(await newContext(), link);
    await shows(guest, SOURCE, RED[SOURCE]);
    return guest;
  };
  return { host, ann, link, join, bo: await join() };
}

async function take(who) {
  await who.press('Take the keyboard');
  await who.sees('#driver', 'You have the keyboard.');
  await who.settled();
}

it("shows the driver's typing, cursor, light and task, and moves the keyboard with the history", async () => {
  const { host, ann, bo } = await paired();
  await bo.sees('#driver', 'Ann has the keyboard.');
  await ann.editor(SOURCE).press('ControlOrMeta+End');
  await ann.page.keyboard.type(' // é <b>');
  await shows(bo, SOURCE, `${RED[SOURCE]} // é <b>`);
  await bo.sees('.cm-line:has(.driver-caret)', 'é <b>');
  expect([await bo.light(), await bo.text('#task')]).toEqual(['red', await ann.text('#task')]);
  expect(await seriousAxeFindings(bo.page)).toEqual([]);

  await bo.editor(SOURCE).pressSequentially('no');
  await bo.press('Run');
  await bo.sees('#notice', /Take the keyboard/);
  await take(bo);
  await ann.sees('#driver', 'Person 2 has the keyboard.');
  expect(await bo.code(SOURCE)).toBe(await ann.code(SOURCE));
  expect(await bo.run({ [SOURCE]: game('String(n)') })).toBe('green');
  await ann.sees('#strip', /^R\s*G$/);
  await eventually(async () =>
    expect(await cards(host)).toMatchObject([{ name: 'Otters', lights: ['red', 'green'] }]),
  );
  expect((await ann.download()).length).toBeGreaterThan(1000);
  await ann.press('Review');
  await ann.sees('.turns', /Person 2, run 2/);
});

it('goes on without a driver who is cut off, whose work comes back as a saved state', async () => {
  const { host, ann, bo } = await paired();
  await ann.page.context().setOffline(true);
  await ann.run({ [SOURCE]: game("'late'") });
  await take(bo);
  await bo.run({ [SOURCE]: game('String(n)') });
  await ann.page.context().setOffline(false);
  await ann.reload();
  await shows(ann, SOURCE, game('String(n)'));
  await bo.sees('#notice', /Ann was still typing/);
  await bo.press('History');
  await bo.sees('#dialog', /what Ann typed as the keyboard went/);
  await ann.press('More');
  await ann.sees('#dialog', /Attempt 2/);
  await eventually(async () =>
    expect(await cards(host)).toMatchObject([{ lights: ['red', 'green'] }]),
  );
});

it('leaves one driver when two take the keyboard at once', async () => {
  const { ann, bo, join } = await paired();
  const cy = await join();
  await Promise.all([bo, cy].map((it) => it.button('Take the keyboard').dispatchEvent('click')));
  await eventually(async () => {
    const words = await Promise.all([ann, bo, cy].map((it) => it.text('#driver')));
    expect(words.filter((it) => it.startsWith('You')).length).toBe(1);
    expect(new Set(words).size).toBe(2);
    expect(words[0]).toMatch(/^Person/);
  });
});

it('takes everyone along to another attempt and another kata, until the link is ended', async () => {
  const { host, ann, bo, link } = await paired();
  await ann.press('More');
  await ann.page.getByRole('button', { name: /^Open practice/ }).click();
  await bo.sees('#title', /open practice/);
  await ask(`${host.coach}/kata`, { kata: 'wallet' });
  await ann.page.getByRole('link', { name: 'Open wallet' }).click();
  await bo.page.waitForURL(/wallet/);
  await take(bo);
  await bo.press('Invite');
  await bo.press('End the link');
  await bo.sees('#notice', /keep a copy/);
  await ann.sees('#notice', /You have the keyboard/);
  await eventually(async () => expect(await cards(host)).toMatchObject([{ kata: 'wallet' }]));
  await (await visit(await newContext(), link)).sees('#room', /pair link has been ended/);
});

it('lets the teacher watch a seat and put it on the projector, and tells the pair', async () => {
  const { host, ann } = await seated();
  const teacher = visitor(
    await (await newContext({ viewport: { width: 1280, height: 720 } })).newPage(),
  );
  await teacher.page.goto(host.coach);
  await teacher.page.getByRole('button', { name: 'Otters' }).click();
  await teacher.button('Watch live').click();
  await ann.sees('#keyboard', /teacher is watching/);
  await ann.run({ ...RED, [SOURCE]: `${RED[SOURCE]} // Otters <img src=x>` });
  await teacher.sees('#live', /red[^]*Otters <img src=x>/i);
  expect(await seriousAxeFindings(teacher.page)).toEqual([]);

  const [page] = await Promise.all([
    teacher.page.context().waitForEvent('page'),
    teacher.page.getByText('Put on the projector').click(),
  ]);
  await visitor(page).sees('#live mark', /\[name\] <img/);
  await ann.sees('#keyboard', /on the projector/);
  await page.close();
  await teacher.button('Close').click();
  await ann.sees('#keyboard', /^$/);
});

it.each([0, 120])('gives one light for a run that is taken over after %d ms', async (ms) => {
  const { ann, bo } = await paired();
  await ann.write({ [SOURCE]: game('String(n)') });
  await shows(bo, SOURCE, game('String(n)'));
  await ann.button('Run').click();
  await bo.sees('#light', /running|green/i);
  await bo.page.waitForTimeout(ms);
  await take(bo);
  await ann.sees('#light', /green/i);
  await bo.settled();
  expect([await ann.lights(), await bo.lights()]).toEqual(['RG', 'RG']);
});

it('leaves a follower on a phone some lines of code, and says why they cannot type', async () => {
  const { host, ann, bo } = await paired();
  await bo.page.setViewportSize({ width: 390, height: 720 });
  await ask(`${host.coach}/timer`, { seconds: 300 });
  await ann.press('Hint');
  await bo.sees('#timer', /Next turn in/);
  await bo.sees('#notice', /Hint/);
  expect((await bo.page.locator('.pane.active .editor').boundingBox()).height).toBeGreaterThan(85);
  await bo.editor(SOURCE).press('x');
  await bo.sees('#notice', /To type, press/);
});
