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

  /** The digits of a number of any length: seven bits a byte, whose top bit says that more follow. */
  digits(): number[] {
    const digits = [];
    for (let hasMore = true; hasMore;) {
      const byte = this.byte();
      digits.push(byte & 0x7f);
      hasMore = byte >= 0x80;
    }
    return digits;
  }
}
