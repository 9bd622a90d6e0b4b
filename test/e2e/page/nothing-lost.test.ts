import { strToU8, unzipSync, zipSync } from 'fflate';
import { writeFiles } from '../../../src/node/disk';
import { git, kataJson } from '../../support/commands';
import { contents, folder, read, write } from '../../support/folders';
import { game, IMPORT, says, SOURCE, TESTS } from '../../support/learner';
import { practiceBook, useBrowser, visit, visitor } from '../../support/practice-page';

const book = practiceBook('fizzbuzz', 'wallet');
const PAGE = book.at('fizzbuzz');
const newContext = useBrowser();
const RED = { [TESTS]: IMPORT + says(1, '1') + says(3, 'Fizz') };
const GREEN = { [SOURCE]: game("n === 3 ? 'Fizz' : String(n)") };

async function redAtStep7(context) {
  const me = await visit(context, `${PAGE}#step=7`);
  await me.sees('#title', /Step 07/);
  await me.run(RED);
  return me;
}

it('keeps each keystroke through a closed tab, a reload and a newer book', async () => {
  const context = await newContext();
  const first = await redAtStep7(context);
  await first.editor(TESTS).press('ControlOrMeta+End');
  await first.page.keyboard.type('// é1');
  await first.page.close();
  const second = await visit(context, PAGE);
  await second.editor(TESTS).press('ControlOrMeta+End');
  await second.page.keyboard.type('2');
  await second.reload();
  await second.page.close();

  const newer = practiceBook('fizzbuzz');
  const page = read(newer.dir, 'fizzbuzz/practise.html');
  write(newer.dir, {
    'fizzbuzz/practise.html': page.replaceAll('Three is Fizz', 'The first word'),
  });
  const third = await visit(context, newer.at('fizzbuzz'));
  expect(await third.code(TESTS)).toBe(`${RED[TESTS]}// é12`);
  expect([await third.text('#title'), await third.lights()]).toEqual([
    'Step 07: The first word',
    'GR',
  ]);
});

it('pauses the older of two tabs, which can then carry on with all the work', async () => {
  const context = await newContext();
  const older = await redAtStep7(context);
  const newer = await visit(context, PAGE);
  await newer.run(GREEN);
  await older.sees('#paused', /open in another tab/);
  await older.page.keyboard.press('Escape');
  await older.page.keyboard.press('Escape');
  await older.page.locator('#paused').waitFor();
  await Promise.all([older.page.waitForEvent('load'), older.button('Carry on here').click()]);
  expect(await older.light()).toBe('green');
  expect(await older.code(SOURCE)).toContain("n === 3 ? 'Fizz'");
  await newer.page.locator('#paused').waitFor();
});

it.each([
  [
    'localStorage',
    "Object.defineProperty(window, 'localStorage', { get() { throw new Error(); } })",
  ],
  ['IndexedDB', 'indexedDB.open = () => { throw new Error(); }'],
])('says at once that %s is refused, and works on towards a download', async (_, refusal) => {
  const context = await newContext();
  await context.addInitScript(refusal);
  const me = await visit(context, PAGE);
  expect(await me.text('#alarm')).toMatch(/not being saved.*refuses/);
  await me.run(RED);
  const zip = await me.download('Save a ZIP now');
  expect(Buffer.from(unzipSync(zip)[TESTS]).toString()).toBe(RED[TESTS]);
  await me.openZip(zip);
  await me.sees('#notice', /The ZIP is open/);
});

it('says at the keystroke that storage is full, and stores again once there is room', async () => {
  const me = await redAtStep7(await newContext());
  await me.page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler ${key++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await me.write({ [SOURCE]: `// ${'long '.repeat(100)}` });
  expect(await me.text('#alarm')).toMatch(/not being saved.*full/);
  await me.page.evaluate(() => localStorage.removeItem('filler 0'));
  await me.write({ [SOURCE]: '// fits' });
  expect(await me.text('#alarm')).toBe('');
  await me.reload();
  expect(await me.code(SOURCE)).toBe('// fits');
});

it('leaves work of a newer format alone', async () => {
  const { page } = await redAtStep7(await newContext());
  const [key, newer] = ['tdd-kata:files:fizzbuzz:1', '{"format":2}'];
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [key, newer]);
  await page.reload();
  await visitor(page).sees('#alarm', /has format 2.*Nothing was changed/);
  expect(await page.evaluate((key) => localStorage.getItem(key), key)).toBe(newer);
});

it('hands work to a terminal and takes it back, with its step and its lights', async () => {
  const me = await redAtStep7(await newContext());
  const dir = folder();
  writeFiles(dir, new Map(Object.entries(unzipSync(await me.download()))));
  expect(kataJson(['start'], dir)).toMatchObject({
    step: 7,
    due: 'Make it pass',
    lights: ['green', 'red'],
  });
  expect(kataJson(['revert'], dir).verdict.light).toBe('green');

  const other = await visit(await newContext(), PAGE);
  await other.openZip(await me.download());
  await other.sees('#title', /Step 07/);
  await other.reload();
  expect([await other.light(), await other.lights()]).toEqual(['red', 'GR']);
  await other.press('Back to green');
  expect(await other.light()).toBe('green');
});

it("opens a ZIP of a terminal's folder, after git gc", async () => {
  const dir = folder();
  kataJson(['start', '--workspace', dir]);
  kataJson(['goto', '7'], dir);
  write(dir, RED);
  kataJson(['check'], dir);
  git(dir, '--git-dir=.kata/history', 'gc', '--quiet');
  write(dir, { node_modules: null });
  const files = Object.entries(contents(dir, ['.'])).map(([path, text]) => [
    `workspace/${path}`,
    Buffer.from(text, 'latin1'),
  ]);

  const me = await visit(await newContext(), PAGE);
  await me.openZip(Buffer.from(zipSync(Object.fromEntries(files))));
  await me.sees('#title', /Step 07/);
  await me.reload();
  expect([await me.code(TESTS), await me.lights()]).toEqual([RED[TESTS], 'GR']);
  await me.press('Back to green');
  expect(await me.light()).toBe('green');
});

it('lets no keystroke rewrite a file that is neither UTF-8 nor UTF-16', async () => {
  const me = await redAtStep7(await newContext());
  const bytes = new Uint8Array(Buffer.from('// café\n', 'latin1'));
  await me.openZip(Buffer.from(zipSync({ ...unzipSync(await me.download()), [SOURCE]: bytes })));
  await me.sees('#source', /cannot be edited here/);
  await me.page.locator('#source .cm-content').click();
  await me.page.keyboard.type('x');
  expect(unzipSync(await me.download())[SOURCE]).toEqual(bytes);
});

it('refuses a wrong, huge or newer ZIP, with nothing changed', async () => {
  const context = await newContext();
  const ofWallet = await (await visit(context, book.at('wallet'))).download();
  const me = await redAtStep7(context);
  const newer = zipSync({ '.kata/state.json': strToU8('{"format":2}') });
  const huge = zipSync({ ...unzipSync(ofWallet), 'src/a.ts': new Uint8Array(3e6) });
  for (const [zip, message] of [
    [Buffer.from('Hello'), /is no ZIP/],
    [ofWallet, /is for the kata wallet/],
    [Buffer.from(huge), /too large/],
    [Buffer.from(newer), /has format 2/],
  ]) {
    await me.openZip(zip);
    await me.sees('#notice', message);
  }
  await me.reload();
  await me.press('More');
  expect(await me.text('#dialog')).not.toContain('Attempt 2');
  await me.press('Close');
  expect([await me.code(TESTS), await me.lights()]).toEqual([RED[TESTS], 'GR']);
});

const inDatabase = (change) => `new Promise((done) => {
  indexedDB.open('tdd-kata').onsuccess = ({ target: { result } }) => {
    const transaction = result.transaction(['attempts', 'objects'], 'readwrite');
    const [attempts, objects] = ['attempts', 'objects'].map((it) => transaction.objectStore(it));
    ${change};
    transaction.oncomplete = () => done();
  };
})`;

it.each([
  [
    'record',
    inDatabase("attempts.put({ format: 1, shelf: 'fizzbuzz', number: 1, state: 7 })"),
    '01',
    'record',
  ],
  ['history', inDatabase('objects.clear()'), '01', 'record'],
  ['draft', "localStorage['tdd-kata:files:fizzbuzz:1'] = '{\"format\":1,'", '07', 'files'],
])(
  'goes on with the code when the stored %s is damaged, and says so once',
  async (_, damage, step, copy) => {
    const me = await redAtStep7(await newContext());
    await me.page.evaluate(damage);
    await me.reload();
    expect(await me.text('#alarm')).toMatch(/of attempt 1 (is|are) damaged/);
    expect([await me.text('#title'), await me.code(TESTS)]).toEqual([
      expect.stringContaining(step),
      RED[TESTS],
    ]);
    expect(await me.page.evaluate('Object.keys(localStorage)')).toContain(
      `tdd-kata:damaged:fizzbuzz:1:${copy}`,
    );
    await me.reload();
    expect([await me.text('#alarm'), await me.run()]).toEqual(['', 'red']);
  },
);

it('stays with the attempt in hand when an older one is damaged', async () => {
  const me = await redAtStep7(await newContext());
  await me.page.goto(`${PAGE}#mode=open`);
  await me.sees('#title', /open practice/);
  await me.page.evaluate(inDatabase("attempts.put({ shelf: 'fizzbuzz', number: 1 })"));
  await me.reload();
  expect([await me.text('#alarm'), await me.text('#title')]).toEqual([
    expect.stringContaining('attempt 1'),
    'FizzBuzz, open practice',
  ]);
});
