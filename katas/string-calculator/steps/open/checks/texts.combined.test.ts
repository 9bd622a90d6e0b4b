import {
  anyDelimiter,
  beside,
  compareAfterHeader,
  compareTotals,
  counted,
  either,
  lists,
  negative,
  plainDelimiter,
  RUNS_FOR_ANY_DELIMITER,
  tooBig,
  withHeader,
  withNewlines,
} from './any-text';

const notNegative = either(counted, tooBig);
const anyNumber = either(counted, tooBig, negative);

it('too-big: any numbers between commas and newlines', () =>
  compareTotals(withNewlines(notNegative)));

it('all-negatives: any numbers between commas and newlines', () =>
  compareTotals(withNewlines(anyNumber)));

it('too-big: any numbers after a header', () =>
  compareTotals(withHeader(plainDelimiter, lists(notNegative))));

it('negative: any one negative after a header', () =>
  compareTotals(withHeader(plainDelimiter, beside(negative, counted))));

it('all-negatives: any numbers after a header', () =>
  compareTotals(withHeader(plainDelimiter, lists(anyNumber))));

it('punctuation: any numbers with any delimiter', () =>
  compareTotals(
    withHeader(anyDelimiter, either(lists(notNegative), lists(anyNumber))),
    RUNS_FOR_ANY_DELIMITER,
  ));

it('delimiter: it holds only for the text that names it', compareAfterHeader);
