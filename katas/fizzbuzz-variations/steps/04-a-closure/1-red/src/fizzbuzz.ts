import { say } from './say';

let next = 1;

export function fizzbuzz(n: number = next): string {
  next = n + 1;
  return say(n);
}

export function reset(start: number = 1): void {
  next = start;
}
