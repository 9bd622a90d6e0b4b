// A worker that runs out of memory takes its page with it, and no page can ask how much it has left.
// So this weighs what grows in the usual ways: an array, a map, a set, or the values of a generator.
import { limits } from '../../../limits';
import { OUT_OF_MEMORY } from '../../../shared/ask-jest';
import { crash } from './stop';

const MOST_BYTES = limits.heapMegabytes * 1024 * 1024;
/** A small thing, with its place in a list. */
const ITEM_BYTES = 48;
/** A short string, with its place. */
const WORD_BYTES = 32;
/** A place alone, which can hold a number, with its share of the room that an array keeps for growing. */
const PLACE_BYTES = 12;
/** Chromium dies when it spreads a few more than this. */
const MOST_YIELDS = 100_000_000;

/** Taken now, so that a test's spy sees no call of ours. */
const { apply } = Reflect;
const { isArray } = Array;
const { isView } = ArrayBuffer;
const { max, min } = Math;

const weighed = new WeakSet<object>();
/** The bytes of the large things that each holder has been given, and of the largest. */
const loads = new WeakMap<object, { total: number; largest: number }>();
let yields = 0;

export function guardMemory(): void {
  const { push } = Array.prototype;
  const { set } = Map.prototype;
  const { add } = Set.prototype;
  Object.assign(Array.prototype, {
    push(this: unknown[], ...items: unknown[]) {
      weigh(this, this.length, items[0], bytesInArray(items[0]));
      return apply(push, this, items);
    },
  });
  Object.assign(Map.prototype, {
    set(this: Map<unknown, unknown>, key: unknown, value: unknown) {
      weigh(this, this.size, value);
      return apply(set, this, [key, value]);
    },
  });
  Object.assign(Set.prototype, {
    add(this: Set<unknown>, value: unknown) {
      weigh(this, this.size, value);
      return apply(add, this, [value]);
    },
  });
  guardGenerators();
}

function bytesInArray(item: unknown): number {
  if (typeof item === 'string') return WORD_BYTES;
  const isInPlace = !item || typeof item === 'number' || typeof item === 'boolean';
  return isInPlace ? PLACE_BYTES : ITEM_BYTES;
}

function weigh(holder: object, size: number, item: unknown, itemBytes = ITEM_BYTES): void {
  if (size * itemBytes > MOST_BYTES) runOut();
  const bytes = isArray(item) ? 8 * item.length : isView(item) ? item.byteLength : 0;
  if (bytes < 4 * ITEM_BYTES || weighed.has(item as object)) return;
  weighed.add(item as object);
  const load = loads.get(holder) ?? { total: 0, largest: 0 };
  load.largest = max(load.largest, bytes);
  // What it was given earlier may have been taken out again.
  load.total = min(load.total, size * load.largest) + bytes;
  if (load.total > MOST_BYTES) runOut();
  loads.set(holder, load);
}

function guardGenerators(): void {
  const shared: Generator = Object.getPrototypeOf(function* () {}).prototype;
  const { next } = shared;
  Object.assign(shared, {
    next(this: Generator, value: unknown) {
      if (++yields > MOST_YIELDS) runOut();
      return apply(next, this, [value]);
    },
  });
}

export function forgetYields(): void {
  yields = 0;
}

function runOut(): never {
  crash(String(new Error(OUT_OF_MEMORY).stack).replace('Error: ', ''));
}
