import { say } from './say';

let next = 1;

export function fizzbuzz(): string {
  const n = next;
  next = n + 1;
  return say(n);
}

export function reset(start: number = 1): void {
  next = start;
}
