// A delta builds one object of a pack from another: it copies runs of that base, and inserts new bytes.
import { ByteReader } from './byte-reader';
import type { CountBytes } from './zip-limits';

const COPY = 0x80;
/** What a copy with a length of zero means. */
const DEFAULT_LENGTH = 0x10000;

export function applyDelta(
  base: Uint8Array,
  delta: Uint8Array,
  countBytes: CountBytes,
): Uint8Array {
  const reader = new ByteReader(delta);
  // The size of the base comes first, and is not needed.
  reader.varintGroups();
  const size = reader.varintGroups().reduceRight((number, digit) => number * 128 + digit);
  countBytes(size);

  const result = new Uint8Array(size);
  for (let at = 0; !reader.isDone;) {
    const command = reader.byte();
    const piece = command & COPY ? copyFrom(base, command, reader) : reader.bytes(command);
    result.set(piece, at);
    at += piece.length;
  }
  return result;
}

function copyFrom(base: Uint8Array, command: number, reader: ByteReader): Uint8Array {
  const start = readSparse(reader, command & 0b1111);
  const length = readSparse(reader, (command >> 4) & 0b111) || DEFAULT_LENGTH;
  return base.subarray(start, start + length);
}

/** A number whose zero bytes are left out. Each bit of `present` stands for a byte, lowest first. */
function readSparse(reader: ByteReader, present: number): number {
  let number = 0;
  for (let place = 0; place < 4; place++) {
    if (present & (1 << place)) number += reader.byte() * 256 ** place;
  }
  return number;
}
