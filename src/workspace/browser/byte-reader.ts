/** Reads bytes in order, and throws when asked for more than there are. */
export class ByteReader {
  constructor(private rest: Uint8Array) {}

  get isDone(): boolean {
    return this.rest.length === 0;
  }

  bytes(count = this.rest.length): Uint8Array {
    if (count > this.rest.length) throw new RangeError('the data ends too soon');
    const bytes = this.rest.subarray(0, count);
    this.rest = this.rest.subarray(count);
    return bytes;
  }

  byte(): number {
    return this.bytes(1)[0]!;
  }

  /** A number in four bytes, highest first. */
  uint32(): number {
    return this.bytes(4).reduce((number, byte) => number * 256 + byte, 0);
  }

  /** A number of any length, in groups of seven bits. The top bit of a byte says that more follow. */
  varintGroups(): number[] {
    const groups = [];
    for (let hasMore = true; hasMore;) {
      const byte = this.byte();
      groups.push(byte & 0x7f);
      hasMore = byte >= 0x80;
    }
    return groups;
  }
}
