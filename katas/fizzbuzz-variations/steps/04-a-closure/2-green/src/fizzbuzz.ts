import { say } from './say';

let next = 1;

export function fizzbuzz(n: number = next): string {
  next = n + 1;
  return say(n);
}

export function reset(start: number = 1): void {
  next = start;
}

export interface Counter {
  fizzbuzz: (n?: number) => string;
  reset: (start?: number) => void;
}

export function createCounter(start: number = 1): Counter {
  let next = start;
  return {
    fizzbuzz(n: number = next): string {
      next = n + 1;
      return say(n);
    },
    reset(newStart: number = 1): void {
      next = newStart;
    },
  };
}
