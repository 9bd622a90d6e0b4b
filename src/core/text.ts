/** Reads text as editors and shells save it: UTF-8 or UTF-16, with or without a BOM or CRLF. */
export function decode(bytes: Buffer): string {
  const wide = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const text = wide ? new TextDecoder(wide).decode(bytes) : bytes.toString();
  return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}

/** `count(1, 'test')` is "1 test", and `count(2, 'test')` is "2 tests". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function twoDigits(number: number): string {
  return String(number).padStart(2, '0');
}
