// A kata's files as JSON, for a page to carry.
import type { Files } from '../common/files';
import { encode } from '../common/text';

/** A file is its text, or where that would change it, its bytes. */
export type PackedFiles = [path: string, content: string | number[]][];

export function packKata(files: Files): PackedFiles {
  return [...files].map(([path, bytes]) => {
    const text = new TextDecoder().decode(bytes);
    return [path, text.includes('\ufffd') ? [...bytes] : text];
  });
}

export function unpackKata(packed: PackedFiles): Files {
  return new Map(
    packed.map(([path, it]) => [path, typeof it === 'string' ? encode(it) : Uint8Array.from(it)]),
  );
}
