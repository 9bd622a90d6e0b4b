import { say } from './say';

export interface Counter {
  fizzbuzz: (n?: number) => string;
  reset: (start?: number) => void;
}

class FizzBuzzCounter implements Counter {
  constructor(private next: number) {}

  // Arrow functions keep their `this` when they are called apart from the object.
  fizzbuzz = (n: number = this.next): string => {
    this.next = n + 1;
    return say(n);
  };

  reset = (start: number = 1): void => {
    this.next = start;
  };
}

export function createCounter(start: number = 1): Counter {
  return new FizzBuzzCounter(start);
}

export const { fizzbuzz, reset } = createCounter();
