type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const BOM = '\ufeff';

/** Reads text as editors and shells save it: UTF-8 or UTF-16, with or without a BOM or CRLF. */
export function decode(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
}

/** Whether `decode` loses nothing. A file in another encoding must never be written from its text. */
export function isText(bytes: Uint8Array): boolean {
  try {
    new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export function encode(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** Encodes a new text for a file, with the encoding, the line ends and the BOM that it was saved with. */
export function encodeLike(old: Uint8Array, text: string): Uint8Array {
  const encoding = encodingOf(old);
  const oldText = new TextDecoder(encoding, { ignoreBOM: true }).decode(old);
  const bom = oldText.startsWith(BOM) ? BOM : '';
  const whole = bom + (oldText.includes('\r') ? text.replaceAll('\n', '\r\n') : text);
  return encoding === 'utf-8' ? encode(whole) : encodeUtf16(whole, encoding === 'utf-16le');
}

/** `count(1, 'test')` is "1 test", and `count(2, 'test')` is "2 tests". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function twoDigits(number: number): string {
  return String(number).padStart(2, '0');
}

function encodingOf([first, second]: Uint8Array): Encoding {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** `TextEncoder` writes only UTF-8. */
function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** 65 seconds are "1:05". */
export function formatMinutes(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${twoDigits(seconds % 60)}`;
}
