/** Jest marks what it must not delete. */
const JESTS_MARK = Symbol.for('$$jest-protect-from-deletion');
/** Taken now, before a test can replace them. */
const { ownKeys, getOwnPropertyDescriptor, getPrototypeOf } = Reflect;

/** Remembers objects, and all that can be reached from them, to tell later whether any has changed. */
export class Fingerprint {
  private readonly seen = new Map<object, unknown[]>();

  add(value: unknown): void {
    if (!isObject(value) || this.seen.has(value)) return;
    const parts = partsOf(value);
    this.seen.set(value, parts);
    for (const part of parts) this.add(part);
  }

  hasChanged(): boolean {
    for (const [object, before] of this.seen) {
      const now = partsOf(object);
      if (now.length !== before.length || now.some((part, at) => !Object.is(part, before[at])))
        return true;
    }
    return false;
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

function partsOf(object: object): unknown[] {
  const parts: unknown[] = [getPrototypeOf(object), Object.isExtensible(object)];
  // A buffer has a key for each byte.
  for (const key of ArrayBuffer.isView(object) ? [] : ownKeys(object)) {
    const { value, get } = getOwnPropertyDescriptor(object, key)!;
    if (key !== JESTS_MARK) parts.push(key, get ?? value);
  }
  return parts;
}
