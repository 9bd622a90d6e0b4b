import type { Problem } from '../../../src/runner/verdict';
import { classify } from '../../../src/runner/shared/classify';

const failure = (message): Problem => ({ file: 'a.ts', line: 1, message });

it.each([
  ['ReferenceError: two is not defined', 'undeclared-name', 'two'],
  ["ReferenceError: Can't find variable: two", 'undeclared-name', 'two'],
  ['TypeError: (0 , one_1.two) is not a function', 'missing-member', 'two'],
  [
    "TypeError: a.two is not a function. (In 'a.two()', 'a.two' is undefined)",
    'missing-member',
    'two',
  ],
  ['TypeError: one_1.Two is not a constructor', 'missing-member', 'Two'],
  [
    "TypeError: undefined is not a constructor (evaluating 'new one_1.Two(a.b)')",
    'missing-member',
    'Two',
  ],
  [
    "TypeError: undefined is not a constructor (evaluating 'new one_1.Two')",
    'missing-member',
    'Two',
  ],
  ['RangeError: Maximum call stack size exceeded', 'stack-overflow', undefined],
  ['InternalError: too much recursion', 'stack-overflow', undefined],
  ['Error: Discount is not defined', 'thrown', undefined],
  ['DiscountError: rate is not a function', 'thrown', undefined],
  ['Error: too much recursion', 'thrown', undefined],
  [
    'expect(received).toBe(expected)\nReceived: "ReferenceError: a is not defined"',
    'undeclared-name',
    'a',
  ],
])('reads "%s" as %s', (message, kind, subject) => {
  const classified = classify(failure(message));
  expect([classified.kind, classified.subject]).toEqual([kind, subject]);
});

it.each([
  ["it('throws if it is not a function', () => game.play());", 'missing-member'],
  ['game.play(); // play is not a function yet', 'missing-member'],
  ["throw new TypeError('play is not a function');", 'thrown'],
])('reads a TypeError at `%s` as %s', (statement, kind) => {
  expect(classify(failure('TypeError: play is not a function'), statement).kind).toBe(kind);
});

it('takes a failed property for an assertion', () => {
  const message = 'Error: Property failed after 1 tests\nCounterexample: [4]';
  expect(classify({ file: null, line: null, message })).toMatchObject({ kind: 'assertion' });
});
