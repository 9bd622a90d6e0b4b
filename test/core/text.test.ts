import { decode } from '../../src/core/text';

it.each([
  ['UTF-8', [0xc3, 0xa9, 10]],
  ['a BOM and CRLF', [0xef, 0xbb, 0xbf, 0xc3, 0xa9, 13, 10]],
  ['UTF-16', [0xff, 0xfe, 0xe9, 0, 13, 0, 10, 0]],
  ['big-endian UTF-16', [0xfe, 0xff, 0, 0xe9, 0, 10]],
])('reads %s', (_, bytes) => {
  expect(decode(Uint8Array.from(bytes))).toBe('é\n');
});
