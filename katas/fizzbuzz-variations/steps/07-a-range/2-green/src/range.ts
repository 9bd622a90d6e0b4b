import { say } from './say';

export function fizzbuzzRange(first: number, last: number, step: number): IterableIterator<string> {
  const count = Math.floor((last - first) / step) + 1;
  let index = 0;
  return {
    next(): IteratorResult<string> {
      if (index >= count) {
        return { done: true, value: undefined };
      }
      const n = first + index * step;
      index++;
      return { done: false, value: say(n) };
    },
    [Symbol.iterator](): IterableIterator<string> {
      return this;
    },
  };
}
