export interface Counted {
  (n?: number): string;
  reset: (start?: number) => void;
}

/** Wraps a function of a number, so that it counts by itself when no number is given. */
export function withCounter(answerFor: (n: number) => string, start: number): Counted {
  let next = start;
  const counted = (n: number = next): string => {
    next = n + 1;
    return answerFor(n);
  };
  counted.reset = (newStart: number = 1): void => {
    next = newStart;
  };
  return counted;
}
