import { say } from './say';

let next = 1;

export function fizzbuzz(): string {
  const n = next;
  next = n + 1;
  return say(n);
}
