import fc from 'fast-check';

/** Whole numbers from 1 up. Leans toward small ones, and multiples of both 3 and 5. */
export const numbers = fc.oneof(
  { withCrossShrink: true },
  fc.integer({ min: 1, max: 20 }),
  fc.integer({ min: 1, max: 2000 }),
  fc.integer({ min: 1, max: 100 }).map((n) => n * 15),
);
