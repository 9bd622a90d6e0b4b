import { decode, encodeLike, formatMinutes, isText } from '../../src/common/text';

it.each([
  ['UTF-8', [0xc3, 0xa9, 10]],
  ['a BOM and CRLF', [0xef, 0xbb, 0xbf, 0xc3, 0xa9, 13, 10]],
  ['UTF-16', [0xff, 0xfe, 0xe9, 0, 13, 0, 10, 0]],
  ['big-endian UTF-16', [0xfe, 0xff, 0, 0xe9, 0, 10]],
])('reads %s', (_, bytes) => {
  expect(decode(Uint8Array.from(bytes))).toBe('é\n');
});

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

it.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['a BOM and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', utf16],
  ['UTF-16 with CRLF', (text) => utf16(text.replaceAll('\n', '\r\n'))],
  ['big-endian UTF-16', (text) => utf16(text).swap16()],
])('writes a new text in %s, as the old one was saved', (_, save) => {
  // In UTF-16, one byte of č is that of a carriage return.
  const [old, text] = [save('č\n'), 'é😀\nč\n'];
  expect(isText(old)).toBe(true);
  expect(Buffer.from(encodeLike(old, text))).toEqual(save(text));
});

it.each([
  ['Windows-1252', Buffer.from('café\n', 'latin1'), false],
  ['UTF-16 that is cut short', utf16('é').subarray(0, 3), false],
  ['UTF-8 that holds a replacement character', Buffer.from('\ufffd'), true],
  ['an empty file', Buffer.alloc(0), true],
])('tells whether %s can be read without loss', (_, bytes, expected) => {
  expect(isText(bytes)).toBe(expected);
});

it.each([
  [0, '0:00'],
  [65, '1:05'],
  [3600, '60:00'],
])('writes %d seconds as %s', (seconds, text) => {
  expect(formatMinutes(seconds)).toBe(text);
});
