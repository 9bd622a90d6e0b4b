import { say } from './say';

export function* fizzbuzzRange(
  first: number,
  last: number,
  step: number,
): IterableIterator<string> {
  const count = Math.floor((last - first) / step) + 1;
  for (let index = 0; index < count; index++) {
    yield say(first + index * step);
  }
}
