export function checkWholeNumber(name: string, value: unknown): void {
  if (typeof value !== 'number') {
    throw new TypeError(`${name} must be a number, but got ${show(value)}`);
  }
  if (!Number.isInteger(value)) {
    throw new RangeError(`${name} must be a whole number, but got ${value}`);
  }
  // Further out, neighbouring integers share one floating-point value, and `n + 1` can equal `n`.
  if (!Number.isSafeInteger(value)) {
    throw new RangeError(
      `${name} must be within ${Number.MAX_SAFE_INTEGER} of 0, but got ${value}`,
    );
  }
}

export function checkNonZero(name: string, value: unknown): void {
  checkWholeNumber(name, value);
  if (value === 0) {
    throw new RangeError(`${name} must be a whole number other than 0, but got 0`);
  }
}

/** Without their marks, `"3"` and `3n` would look like the number 3 in a message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  return String(value);
}
