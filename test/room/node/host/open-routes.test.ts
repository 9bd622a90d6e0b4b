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
  const [page, lesson] = [await ask(`${book}tiny/practise.html`), await ask(`${book}tiny/`)];
  expect([page.body, lesson.status]).toEqual(['Practise', 503]);
  expect(page.headers['content-security-policy']).toMatch(
    /frame-ancestors 'none'.*'unsafe-eval'.*worker-src blob:/,
  );
  expect(lesson.headers['content-security-policy']).not.toContain('unsafe');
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
  expect((await ask(`${book}tiny/`)).body).toContain('a step is broken');
  expect((await ask(`${book}tiny/practise.html`)).status).toBe(200);
});

const pagesOf = ({ name }) => textFiles({ [`${name}/index.html`]: name });

it("builds another kata's lessons once, when they are first asked for", async () => {
  const buildBook = jest.fn(async (kata) => pagesOf(kata));
  const { book } = await serveRoom(newFolder(), { buildBook });
  expect((await ask(`${book}wallet/`)).body).toContain('being built');
  await eventually(async () => expect((await ask(`${book}wallet/`)).body).toBe('wallet'));
  expect((await ask(`${book}wallet/nothing.html`)).status).toBe(404);
  expect(buildBook.mock.calls.map(([{ name }]) => name)).toEqual(['tiny', 'wallet']);
});

it('serves kept lessons at once, even while another kata is being built', async () => {
  const { book } = await serveRoom(newFolder(), {
    buildBook: () => new Promise(() => {}),
    readKeptBook: (kata) => (kata.name === 'wallet' ? pagesOf(kata) : undefined),
  });
  expect((await ask(`${book}wallet/`)).body).toBe('wallet');
});

it('can build every kata before anyone asks', async () => {
  const buildBook = jest.fn(async (kata) => pagesOf(kata));
  await serveRoom(newFolder(), { buildBook, buildsWholeBook: true });
  await eventually(() => expect(buildBook).toHaveBeenCalledTimes(2));
});

it('tries a failed build again when the teacher chooses that kata, and no sooner', async () => {
  const buildBook = jest.fn(async (kata) => pagesOf(kata));
  buildBook.mockRejectedValueOnce(new Error('a step is broken'));
  const { book, coach } = await serveRoom(newFolder(), { buildBook });
  await eventually(async () => expect((await ask(`${book}wallet/`)).body).toBe('wallet'));
  expect((await ask(`${book}tiny/`)).body).toContain('a step is broken');
  await ask(`${coach}/kata`, { kata: 'tiny' });
  await eventually(async () => expect((await ask(`${book}tiny/`)).body).toBe('tiny'));
});

it('promises no page outside a kata', async () => {
  expect((await ask(`${(await whileBuilding()).book}nothing/`)).status).toBe(404);
});

it.each(['gzip', 'identity'])('answers HEAD as it does GET, with %s', async (encoding) => {
  const { book, join, coach } = await whileBuilding();
  const inBook = ['tiny/practise.html', 'big.js', 'a.webp', 'tiny/', 'nothing'];
  const atTop = ['/', '/book', '/assets/room.js', '/coach', '/projector'];
  const urls = [...inBook, ...atTop, join, `${join}/`, coach].map((it) => new URL(it, book));
  const answer = async (url, method) => {
    const sent = { method, redirect: 'manual', headers: { 'accept-encoding': encoding } } as const;
    const response = await fetch(url, sent);
    await response.arrayBuffer();
    const names = [
      'content-type',
      'content-encoding',
      'content-security-policy',
      'etag',
      'location',
    ];
    // HTTP lets HEAD leave out the length of a page that is made for each request.
    if (response.headers.has('etag')) names.push('content-length');
    return [url.pathname, response.status, ...names.map((name) => response.headers.get(name))];
  };
  for (const url of urls) expect(await answer(url, 'HEAD')).toEqual(await answer(url, 'GET'));
});
