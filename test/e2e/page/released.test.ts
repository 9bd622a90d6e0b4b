// The fixture is a browser's storage in format 1: a red run at step 07, then a comment typed.
import { read, root } from '../../support/folders';
import { game, IMPORT, says, SOURCE, TESTS } from '../../support/learner';
import { practiceBook, useBrowser, visit } from '../../support/practice-page';

const STORED = JSON.parse(read(root, 'test/fixtures/released/browser.json'));
const book = practiceBook('fizzbuzz');
const newContext = useBrowser();

/** Runs in the browser. */
function store({ local, attempts, objects }) {
  Object.assign(localStorage, local);
  const request = indexedDB.open('tdd-kata', 1);
  request.onupgradeneeded = () => {
    const create = (name, keyPath) => request.result.createObjectStore(name, { keyPath });
    const records = create('attempts', ['shelf', 'number']);
    const history = create('objects', ['shelf', 'number', 'id']);
    for (const record of attempts) records.put(record);
    for (const { bytes, ...key } of objects)
      history.put({ ...key, bytes: Uint8Array.from(atob(bytes), (it) => it.charCodeAt(0)) });
  };
  return new Promise((resolve) => (request.onsuccess = () => resolve(request.result.close())));
}

it('opens stored work whole: its files, step, lights and history', async () => {
  const context = await newContext();
  const plain = await context.newPage();
  await plain.goto(new URL('..', book.at('fizzbuzz')).href);
  await plain.evaluate(store, STORED);
  await plain.close();

  const me = await visit(context, book.at('fizzbuzz'));
  const typed = `${IMPORT + says(1, '1') + says(3, 'Fizz')}// é, not yet run`;
  expect([await me.code(TESTS), await me.text('#alarm')]).toEqual([typed, '']);
  expect(await me.text('#title')).toMatch(/Step 07/);
  expect(await me.lights()).toMatch(/^GR/);
  await me.press('Back to green');
  expect(await me.light()).toBe('green');
  await me.press('Undo');
  expect(await me.code(TESTS)).toBe(typed);
  expect(await me.run({ [SOURCE]: game("n === 3 ? 'Fizz' : String(n)") })).toBe('green');
});
