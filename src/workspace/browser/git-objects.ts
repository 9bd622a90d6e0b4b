// Reads git's objects folder: a file for each object, or packs of many after `git gc`.
import { concatBytes } from '@noble/hashes/utils';
import { Unzlib } from 'fflate';
import type { Files } from '../../common/files';
import { readPack } from './git-pack';
import type { CountBytes } from './zip-limits';

const LOOSE = /^[0-9a-f]{2}\/[0-9a-f]{38}$/;
const PACKED = /^pack\/pack-[0-9a-f]+\.(idx|pack)$/;
const CHUNK_BYTES = 4096;

/** Paths start inside the objects folder. */
export function isObjectFile(path: string): boolean {
  return LOOSE.test(path) || PACKED.test(path);
}

/** Each object by its id. */
export function readObjects(files: Files, countBytes: CountBytes): Map<string, Uint8Array> {
  const objects = new Map<string, Uint8Array>();
  const unzlib = (bytes: Uint8Array): Uint8Array => inflate(bytes, countBytes);
  for (const [path, bytes] of files) {
    if (LOOSE.test(path)) objects.set(path.replace('/', ''), unzlib(bytes));
    const index = path.endsWith('.pack') && files.get(path.replace('.pack', '.idx'));
    if (!index) continue;
    for (const object of readPack(bytes, index, { unzlib, countBytes }))
      objects.set(object.id, object.bytes);
  }
  return objects;
}

/** A piece at a time, since a few kilobytes can unpack to more than the page can hold. */
function inflate(bytes: Uint8Array, countBytes: CountBytes): Uint8Array {
  const pieces: Uint8Array[] = [];
  const stream = new Unzlib((piece) => {
    countBytes(piece.length);
    pieces.push(piece);
  });
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    stream.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  return concatBytes(...pieces);
}
