import { decode } from '../../common/text';
import { loadLate } from '../../node/install';

/** A tool's settings may have comments and trailing commas. A missing file has none. */
export function parseLeniently(bytes?: Uint8Array): object {
  const text = bytes ? decode(bytes) : '{}';
  try {
    return Object(JSON.parse(text));
  } catch {
    return Object((loadLate('jsonc-parser') as typeof import('jsonc-parser')).parse(text));
  }
}
