import { checkNonZero, checkWholeNumber } from '../../src/fizzbuzz/checks';

test.each([1.5, NaN, Infinity])('%p is not a whole number', (value) => {
  expect(() => checkWholeNumber('start', value)).toThrow(
    new RangeError(`start must be a whole number, but got ${value}`),
  );
});

test.each([2 ** 53, -(2 ** 53)])('%p is too large to be exact', (value) => {
  expect(() => checkWholeNumber('start', value)).toThrow(
    new RangeError(`start must be within 9007199254740991 of 0, but got ${value}`),
  );
});

test('text is shown in quotes, so that it does not pass for a number', () => {
  expect(() => checkWholeNumber('start', '3')).toThrow(
    new TypeError('start must be a number, but got "3"'),
  );
});

test('a BigInt is shown with its suffix', () => {
  expect(() => checkWholeNumber('start', 3n)).toThrow('but got 3n');
});

test('0 is refused where it makes no sense', () => {
  expect(() => checkNonZero('step', 0)).toThrow(
    new RangeError('step must be a whole number other than 0, but got 0'),
  );
});
