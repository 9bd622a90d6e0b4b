import {
  compareAfterHeader,
  compareTotals,
  counted,
  either,
  emptyText,
  lists,
  negative,
  plainDelimiter,
  tooBig,
  withCommas,
  withHeader,
  withNewlines,
} from './any-text';

const notNegative = either(counted, tooBig);
const anyNumber = either(counted, tooBig, negative);
const numbers = either(lists(anyNumber, 1, 2), lists(notNegative), lists(anyNumber));

it('keeps every rule in a text without a header', () =>
  compareTotals(
    either(
      emptyText,
      withCommas(lists(anyNumber, 1, 2)),
      withNewlines(notNegative),
      withNewlines(anyNumber),
    ),
    200,
  ));

it('keeps every rule in a text with a plain delimiter', () =>
  compareTotals(withHeader(plainDelimiter, numbers)));

it('keeps a delimiter to the text that names it', compareAfterHeader);
