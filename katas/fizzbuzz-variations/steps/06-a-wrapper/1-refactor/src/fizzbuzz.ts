import { say } from './say';
import { withCounter } from './with-counter';

export interface Counter {
  fizzbuzz: (n?: number) => string;
  reset: (start?: number) => void;
}

export function createCounter(start: number = 1): Counter {
  const counted = withCounter(say, start);
  return { fizzbuzz: counted, reset: counted.reset };
}

export const { fizzbuzz, reset } = createCounter();
