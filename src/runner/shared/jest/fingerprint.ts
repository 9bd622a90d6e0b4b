// This runs after a test may have changed any method of an array or a map, so it calls none.

/** Jest marks what it must not delete. */
const JESTS_MARK = Symbol.for('$$jest-protect-from-deletion');
/** Taken now, before a test can replace them. */
const { ownKeys, getOwnPropertyDescriptor, getPrototypeOf, setPrototypeOf } = Reflect;
const { defineProperty, deleteProperty, isExtensible } = Reflect;
const { hasOwn, is } = Object;
const { isView } = ArrayBuffer;

/** An object as it was. */
interface Print {
  object: object;
  prototype: object | null;
  wasExtensible: boolean;
  keys: PropertyKey[];
  properties: PropertyDescriptor[];
}

/** Remembers objects, and all that can be reached from them, to tell later whether any has changed. */
export class Fingerprint {
  private readonly seen = new Set<object>();
  private readonly prints: Print[] = [];

  add(value: unknown): void {
    if (!isObject(value) || this.seen.has(value)) return;
    const print = printOf(value);
    this.seen.add(value);
    this.prints.push(print);
    this.add(print.prototype);
    for (const { get, value } of print.properties) this.add(get ?? value);
  }

  hasChanged(): boolean {
    for (let at = 0; at < this.prints.length; at++) if (!matches(this.prints[at]!)) return true;
    return false;
  }

  /** Undoes each change, and tells whether it could. What was frozen stays so. */
  restore(): boolean {
    let isWhole = true;
    for (let at = 0; at < this.prints.length; at++) {
      const print = this.prints[at]!;
      if (!matches(print) && !putBack(print)) isWhole = false;
    }
    return isWhole;
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

function keysOf(object: object): PropertyKey[] {
  // A buffer has a key for each byte.
  return isView(object) ? [] : ownKeys(object);
}

function printOf(object: object): Print {
  const keys = keysOf(object).filter((key) => key !== JESTS_MARK);
  // With no prototype, a descriptor cannot inherit what a test adds to every object.
  const properties = keys.map((key) => ({
    __proto__: null,
    ...getOwnPropertyDescriptor(object, key),
  }));
  return {
    object,
    prototype: getPrototypeOf(object),
    wasExtensible: isExtensible(object),
    keys,
    properties,
  };
}

function matches({ object, prototype, wasExtensible, keys, properties }: Print): boolean {
  if (getPrototypeOf(object) !== prototype || isExtensible(object) !== wasExtensible) return false;
  const added = keysOf(object).length - keys.length;
  if (added !== 0 && added !== (hasOwn(object, JESTS_MARK) ? 1 : 0)) return false;
  for (let at = 0; at < keys.length; at++) {
    const now = getOwnPropertyDescriptor(object, keys[at]!);
    const { get, value, writable } = properties[at]!;
    if (!now || now.get !== get || now.writable !== writable || !is(now.value, value)) return false;
  }
  return true;
}

function putBack(print: Print): boolean {
  const { object, prototype, keys, properties } = print;
  const known = { __proto__: null } as Record<PropertyKey, unknown>;
  for (let at = 0; at < keys.length; at++) {
    defineProperty(object, keys[at]!, properties[at]!);
    known[keys[at]!] = true;
  }
  const now = keysOf(object);
  for (let at = 0; at < now.length; at++) if (!known[now[at]!]) deleteProperty(object, now[at]!);
  setPrototypeOf(object, prototype);
  return matches(print);
}
