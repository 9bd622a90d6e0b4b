import { checkNonZero, show } from '../checks';
import type { Rule } from '../rules';

export function parseBound(name: string, text: string): number {
  const bound = parseWholeNumber(name, text);
  if (bound < 0) throw new RangeError(`${name} must be 0 or more, but got ${text}`);
  return bound;
}

export function parseNonZero(name: string, text: string): number {
  const value = parseWholeNumber(name, text);
  checkNonZero(name, value);
  return value;
}

export function parseRule(text: string): Rule {
  // Only the first `=` counts: the word may hold more.
  const equals = text.indexOf('=');
  if (equals === -1) throw new RangeError(`--rule must look like 7=whizz, but got ${show(text)}`);
  return [parseNonZero('the divisor of --rule', text.slice(0, equals)), text.slice(equals + 1)];
}

function parseWholeNumber(name: string, text: string): number {
  // `Number` alone would also take "1e3" and "0x10", and would read "" as 0.
  if (!/^[+-]?\d+$/.test(text)) {
    throw new RangeError(`${name} must be a whole number in plain digits, but got ${show(text)}`);
  }
  const value = Number(text);
  // The message quotes the text, because by now an unsafe value has been rounded.
  if (!Number.isSafeInteger(value)) {
    throw new RangeError(`${name} must be within ${Number.MAX_SAFE_INTEGER} of 0, but got ${text}`);
  }
  return value;
}
