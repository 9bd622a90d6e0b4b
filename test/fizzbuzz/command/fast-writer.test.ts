import fc from 'fast-check';
import { fizzbuzzRange } from '../../../src/fizzbuzz';
import { renderChunks } from '../../../src/fizzbuzz/command/fast-writer';
import type { Game } from '../../../src/fizzbuzz/command/game';
import { DEFAULT_RULES, type Rule } from '../../../src/fizzbuzz/rules';

const LARGEST = Number.MAX_SAFE_INTEGER;
const CLASSIC: Game = { start: 1, end: 16, step: 1, rules: DEFAULT_RULES, separator: '\n' };

function renderPlainly({ start, end, step, rules, separator }: Game): Buffer {
  return Buffer.from([...fizzbuzzRange(start, end, step, rules)].join(separator) + '\n');
}

function renderFast(game: Game, blockBytes?: number): Buffer {
  // Each chunk is copied as it comes, because the writer is about to change it.
  return Buffer.concat(Array.from(renderChunks(game, blockBytes), (chunk) => Buffer.from(chunk)));
}

const anyText = fc.oneof(
  fc.constantFrom('', '\n', '9', '100', '$&', 'é', '🐝'),
  fc.string({ unit: 'grapheme', maxLength: 4 }),
);

const anyDivisor = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -12, max: 12 }) },
  { weight: 1, arbitrary: fc.maxSafeInteger() },
);

const anyStep = fc.oneof(
  fc.constantFrom(1, -1),
  fc.integer({ min: -200, max: 200 }),
  fc
    .tuple(fc.integer({ min: -9, max: 9 }), fc.nat(14))
    .map(([digit, zeros]) => digit * 10 ** zeros),
  fc.maxSafeInteger(),
);

// Ranges are built around the places where a number gains a digit or stops being safe.
const anyMiddle = fc.oneof(
  { weight: 4, arbitrary: fc.nat(15).map((zeros) => 10 ** zeros) },
  { weight: 1, arbitrary: fc.constant(LARGEST) },
  { weight: 1, arbitrary: fc.maxSafeNat() },
);

const isNotZero = (n: number): boolean => n !== 0;
const clamp = (n: number): number => Math.min(Math.max(n, 0), LARGEST);

const anyGame: fc.Arbitrary<Game> = fc
  .record({
    middle: anyMiddle,
    before: fc.nat(1500),
    after: fc.nat(1500),
    step: anyStep.filter(isNotZero),
    rules: fc.array(fc.tuple(anyDivisor.filter(isNotZero), anyText), { maxLength: 4 }),
    separator: anyText,
  })
  .map(({ middle, before, after, step, rules, separator }) => {
    const start = clamp(middle - before * step);
    const end = clamp(middle + after * step + Math.sign(step));
    return { start, end, step, rules, separator };
  })
  .filter(({ start, end }) => start !== end);

test('gives the same bytes as the library for any range, words and separator', () => {
  // Small blocks let a short range reuse its buffer many times.
  const anyBlockBytes = fc.integer({ min: 1, max: 8000 });

  fc.assert(
    fc.property(anyGame, anyBlockBytes, (game, blockBytes) => {
      expect(renderFast(game, blockBytes).toString()).toBe(renderPlainly(game).toString());
    }),
    { seed: 15, numRuns: 1000 },
  );
});

const manyRules = Array.from({ length: 40 }, (_, index): Rule => [LARGEST - index, 'x']);

test.each<[string, Partial<Game>]>([
  ['up past a million', { start: 880_000, end: 1_120_000 }],
  ['down to nothing', { start: 200_000, end: 0, step: -1 }],
  ['up to the largest safe integer', { start: LARGEST - 100_000, end: LARGEST }],
  ['rules that never come round again', { start: LARGEST - 99, end: LARGEST, rules: manyRules }],
  ['a word longer than a block', { rules: [[5, 'é'.repeat(600_000)]] }],
])('gives the same bytes with full-size blocks: %s', (_, changes) => {
  const game = { ...CLASSIC, ...changes };

  expect(renderFast(game).equals(renderPlainly(game))).toBe(true);
});

test.each([1, -1])('reuses one buffer while the digit count holds, with a step of %i', (step) => {
  const game = { ...CLASSIC, start: 5_000_000, end: 5_000_000 + step * 1_000_000, step };

  const [first, second, third] = renderChunks(game);

  expect(new Set([first, second, third]).size).toBe(1);
});

test('keeps chunks small when the rules repeat too rarely for one buffer', () => {
  const [first] = renderChunks({ ...CLASSIC, end: LARGEST, rules: [[1_000_000_007, 'rare']] });

  expect(first?.length).toBeLessThan(2 ** 20);
});
