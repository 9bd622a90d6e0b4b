import { textFiles } from '../../../../src/common/files';
import { eventually } from '../../../support/commands';
import { ask, cleanUp, newFolder, serveRoom } from '../../../support/room';

afterEach(cleanUp);

const SCRIPT = 'let a = 1;\n'.repeat(1000);
const practice = textFiles({ 'tiny/practise.html': 'Practise', 'big.js': SCRIPT, 'a.webp': '' });
const whileBuilding = () =>
  serveRoom(newFolder(), { practice, buildBook: () => new Promise(() => {}) });

it('serves the practice page before the book is built, and lets it alone run code', async () => {
  const { book } = await whileBuilding();
  const [page, home] = [await ask(`${book}tiny/practise.html`), await ask(book)];
  expect([page.body, home.status]).toEqual(['Practise', 503]);
  expect(page.headers['content-security-policy']).toMatch(
    /frame-ancestors 'none'.*'unsafe-eval'.*worker-src blob:/,
  );
  expect(home.headers['content-security-policy']).not.toContain('unsafe');
  expect((await ask(`${book}a.webp`)).headers['content-type']).toBe('image/webp');
});

it('compresses a large file for those who can take it, and does not send it twice', async () => {
  const url = `${(await whileBuilding()).book}big.js`;
  const zipped = await fetch(url);
  expect(Number(zipped.headers.get('content-length'))).toBeLessThan(SCRIPT.length / 10);
  expect([await zipped.text(), (await ask(url)).body]).toEqual([SCRIPT, SCRIPT]);
  const again = await ask(url, undefined, { 'if-none-match': zipped.headers.get('etag') });
  expect([again.status, again.body]).toEqual([304, '']);
});

it('adds to the book the kata that the room moves to', async () => {
  const buildBook = async ({ name }) => textFiles({ [`${name}/index.html`]: name });
  const { book, coach } = await serveRoom(newFolder(), { buildBook });
  await ask(`${coach}/kata`, { kata: 'wallet' });
  await eventually(async () => expect((await ask(`${book}wallet/`)).body).toBe('wallet'));
  expect((await ask(`${book}tiny/`)).body).toBe('tiny');
});

it('says why there is no book, and still offers practice', async () => {
  const buildBook = () => Promise.reject(new Error('a step is broken'));
  const { book } = await serveRoom(newFolder(), { practice, buildBook });
  expect((await ask(book)).body).toContain('a step is broken');
  expect((await ask(`${book}tiny/practise.html`)).status).toBe(200);
});
