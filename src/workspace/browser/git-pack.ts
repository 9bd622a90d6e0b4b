// Reads one of git's packs, with its index of version 2. `git help gitformat-pack` has both formats.
// isomorphic-git reads packs too, but it is a whole git client, and the page needs only this.
import { bytesToHex } from '@noble/hashes/utils';
import { type GitObject, toObject } from '../../git/objects';
import { ByteReader } from './byte-reader';
import { applyDelta } from './git-delta';
import type { CountBytes } from './zip-limits';

interface Unpacking {
  unzlib(bytes: Uint8Array): Uint8Array;
  countBytes: CountBytes;
}

interface Unpacked {
  type: string;
  body: Uint8Array;
}

const ID_BYTES = 20;
/** A header, and 255 running totals. The next and last total is the number of objects. */
const BYTES_BEFORE_COUNT = 8 + 255 * 4;
const CHECKSUM_BYTES = 4;
const TYPES: Record<number, string> = { 1: 'commit', 2: 'tree', 3: 'blob', 4: 'tag' };
const DELTA_BY_OFFSET = 6;

/** Each id is worked out from the object's bytes, so a damaged object is a missing one. */
export function readPack(
  pack: Uint8Array,
  index: Uint8Array,
  { unzlib, countBytes }: Unpacking,
): GitObject[] {
  const offsetsById = readIndex(index);
  const offsets = [...offsetsById.values()].sort((a, b) => a - b);
  // An object ends where the next begins, and the last at the pack's own hash.
  const ends = new Map(offsets.map((it, at) => [it, offsets[at + 1] ?? pack.length - ID_BYTES]));
  const known = new Map<number, Unpacked>();

  function objectAt(offset?: number): Unpacked {
    if (offset === undefined || !ends.has(offset)) throw new RangeError('a delta has no base');
    if (!known.has(offset)) known.set(offset, unpack(offset));
    return known.get(offset)!;
  }

  function unpack(offset: number): Unpacked {
    const reader = new ByteReader(pack.subarray(offset, ends.get(offset)));
    // The other bits of the header hold the size, which inflating tells too.
    const kind = reader.varintGroups()[0]! >> 4;
    const type = TYPES[kind];
    if (type) return { type, body: unzlib(reader.bytes()) };
    const base =
      kind === DELTA_BY_OFFSET
        ? objectAt(offset - readDistance(reader))
        : objectAt(offsetsById.get(readId(reader)));
    return { type: base.type, body: applyDelta(base.body, unzlib(reader.bytes()), countBytes) };
  }

  return offsets.map((offset) => objectAt(offset)).map(({ type, body }) => toObject(type, body));
}

/** Where each object begins in the pack, by its id. */
function readIndex(index: Uint8Array): Map<string, number> {
  const reader = new ByteReader(index);
  reader.bytes(BYTES_BEFORE_COUNT);
  const count = reader.uint32();
  const ids = new ByteReader(reader.bytes(count * ID_BYTES));
  reader.bytes(count * CHECKSUM_BYTES);
  return new Map(Array.from({ length: count }, () => [readId(ids), reader.uint32()]));
}

function readId(reader: ByteReader): string {
  return bytesToHex(reader.bytes(ID_BYTES));
}

/** How far back a delta's base lies. Each further digit adds one, so no number has two spellings. */
function readDistance(reader: ByteReader): number {
  return reader.varintGroups().reduce((number, digit) => (number + 1) * 128 + digit);
}
