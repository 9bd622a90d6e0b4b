// A worker that runs out of memory takes its page with it, and no page can ask how much it has left.
// So this weighs what grows in the usual ways: an array, a map, a set, or the values of a generator.
import { limits } from '../../../core/limits';
import { OUT_OF_MEMORY } from '../../../testing/ask-jest';
import { crash } from './stop';

const MOST_BYTES = limits.heapMegabytes * 1024 * 1024;
/** A small thing, with its place in a list. */
const ITEM_BYTES = 48;
/** Chromium dies when it spreads a few more than this. */
const MOST_YIELDS = 100_000_000;

/** Taken now, so that a test's spy sees no call of ours. */
const { apply } = Reflect;
const { isArray } = Array;
const { isView } = ArrayBuffer;

const weighed = new WeakSet<object>();
/** The bytes of the large things that each holder has been given. */
const loads = new WeakMap<object, number>();
let yields = 0;

export function guardMemory(): void {
  const { push } = Array.prototype;
  const { set } = Map.prototype;
  const { add } = Set.prototype;
  Object.assign(Array.prototype, {
    push(this: unknown[], ...items: unknown[]) {
      weigh(this, this.length, items[0]);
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

function weigh(holder: object, size: number, item: unknown): void {
  if (size * ITEM_BYTES > MOST_BYTES) runOut();
  const bytes = isArray(item) ? 8 * item.length : isView(item) ? item.byteLength : 0;
  if (bytes < 4 * ITEM_BYTES || weighed.has(item as object)) return;
  weighed.add(item as object);
  const load = (loads.get(holder) ?? 0) + bytes;
  if (load > MOST_BYTES) runOut();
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
