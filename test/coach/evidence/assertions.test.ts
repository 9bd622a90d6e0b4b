import { assertsNothing } from '../../../src/coach/evidence/assertions';
import { textFiles } from '../../../src/common/files';
import { passing } from '../../support/verdicts';

it.each([
  ['', undefined, true],
  ["import fc from 'fast-check'; fc.assert(other);", undefined, true],
  ["import fc from 'fast-check';", 'vitest', false],
  ["import { assert } from 'vitest'; assert.equal(1, 1);", 'vitest', false],
  ["import { screen } from '@testing-library/react';", 'jest', false],
] as const)(
  'a test with no count in %j, run by %s, asserts nothing: %s',
  (code, runner, isEmpty) => {
    const test = passing('a', { file: 'a.test.ts', assertions: 0 });
    expect(assertsNothing(test, textFiles({ 'a.test.ts': code }), runner)).toBe(isEmpty);
  },
);
