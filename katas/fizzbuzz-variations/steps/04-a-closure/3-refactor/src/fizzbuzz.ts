import { say } from './say';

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

export const { fizzbuzz, reset } = createCounter();
