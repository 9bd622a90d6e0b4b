import { addressesOf, parsePublicUrl } from '../../../../src/room/node/host/addresses';

it('offers other machines’ addresses on a LAN, and keeps the teacher on loopback', () => {
  const keys = { port: 80, code: 'code', secret: 'secret' };
  expect(addressesOf(keys, ['192.0.2.1', '192.0.2.2'])).toEqual({
    join: 'http://192.0.2.1:80/join/code',
    otherJoins: ['http://192.0.2.2:80/join/code'],
    book: 'http://192.0.2.1:80/book/',
    coach: 'http://127.0.0.1:80/coach/secret',
  });
});

it('puts a public address first, with its path', () => {
  const keys = { port: 80, code: 'code', secret: 'secret' };
  expect(addressesOf(keys, [], parsePublicUrl('https://Example.test/a/room'))).toEqual({
    join: 'https://example.test/a/room/join/code',
    otherJoins: [],
    book: 'https://example.test/a/room/book/',
    coach: 'http://127.0.0.1:80/coach/secret',
    publicCoach: 'https://example.test/a/room/coach/secret',
  });
});

it.each([
  'example.test',
  'ftp://example.test',
  'http://me:word@example.test',
  'http://example.test/?a',
  'http://example.test/a;b',
])('refuses %s as a public address', (typed) =>
  expect(() => parsePublicUrl(typed)).toThrow('--public-url needs'),
);
