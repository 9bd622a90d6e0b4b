import { parseAddress } from '../../../../src/room/node/client/typed';

it.each([
  [' 192.0.2.1:7357/join/CODE/ ', 'http://192.0.2.1:7357/join/code'],
  ['https://example.test/A/join/b/join/code?from=chat', 'https://example.test/A/join/b/join/code'],
])('reads %s as an address', (typed, address) => {
  expect(parseAddress(typed)).toBe(address);
});

it.each(['ftp://example.test/join/code', 'http://example.test/coach/secret', ''])(
  'refuses "%s"',
  (typed) => {
    expect(() => parseAddress(typed)).toThrow('not a join address');
  },
);
