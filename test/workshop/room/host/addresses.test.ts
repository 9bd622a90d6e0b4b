import { addressesOf } from '../../../../src/workshop/room/host/addresses';

it('offers other machines’ addresses on a LAN, and keeps the coach on loopback', () => {
  const keys = { port: 80, code: 'code', secret: 'secret' };
  expect(addressesOf(keys, ['192.0.2.1', '192.0.2.2'])).toEqual({
    join: 'http://192.0.2.1:80/join/code',
    otherJoins: ['http://192.0.2.2:80/join/code'],
    book: 'http://192.0.2.1:80/book/',
    coach: 'http://127.0.0.1:80/coach/secret',
  });
});
