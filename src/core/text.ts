/** Reads text as editors and shells save it: UTF-8 or UTF-16, with or without a BOM or CRLF. */
export function decode(bytes: Uint8Array): string {
  const wide = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()];
  return new TextDecoder(wide).decode(bytes).replace(/\r\n?/g, '\n');
}

export function encode(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** Encodes a new text for a file, with the line ends and the BOM that it was saved with. */
export function encodeLike(old: Uint8Array, text: string): Uint8Array {
  const bom = old[0] === 0xef && old[1] === 0xbb ? '\ufeff' : '';
  return encode(bom + (old.includes(13) ? text.replaceAll('\n', '\r\n') : text));
}

/** `count(1, 'test')` is "1 test", and `count(2, 'test')` is "2 tests". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function twoDigits(number: number): string {
  return String(number).padStart(2, '0');
}
