import {
  anyDelimiter,
  atLimit,
  belowLimit,
  beside,
  compareTotals,
  either,
  lists,
  negative,
  plainDelimiter,
  RUNS_FOR_ANY_DELIMITER,
  tooBig,
  withCommas,
  withHeader,
  withNewlines,
} from './any-text';

it('one: any number below the limit', () => compareTotals(withCommas(lists(belowLimit, 1, 1))));

it('commas: any two numbers', () => compareTotals(withCommas(lists(belowLimit, 2, 2))));

it('many: any count of numbers', () => compareTotals(withCommas(lists(belowLimit, 3))));

it('newlines: any mix with commas', () => compareTotals(withNewlines(belowLimit, 2)));

it('negative: any one negative', () => compareTotals(withCommas(beside(negative, belowLimit))));

it('all-negatives: any negatives between commas', () =>
  compareTotals(withCommas(lists(either(negative, belowLimit), 2))));

it('too-big: any number over 1000', () => compareTotals(withCommas(beside(tooBig, belowLimit))));

it('limit: 1000 beside any smaller number', () =>
  compareTotals(withCommas(beside(atLimit, belowLimit))));

it('delimiter: any plain delimiter', () =>
  compareTotals(withHeader(plainDelimiter, lists(belowLimit))));

it('punctuation: any delimiter between two numbers', () =>
  compareTotals(withHeader(anyDelimiter, lists(belowLimit, 2, 2)), RUNS_FOR_ANY_DELIMITER));
