import { say } from './say';

const next = 1;

export function fizzbuzz(): string {
  return say(next);
}
