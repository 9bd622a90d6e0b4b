import {
  compareAfterHeader,
  compareTotals,
  counted,
  either,
  emptyText,
  lists,
  negative,
  plainDelimiter,
  withHeader,
  withNewlines,
} from './any-text';

const numbers = either(lists(counted), lists(either(counted, negative)));

it('totals or refuses any text without a header', () =>
  compareTotals(either(emptyText, withNewlines(counted), withNewlines(either(counted, negative)))));

it('totals or refuses any text with a plain delimiter', () =>
  compareTotals(withHeader(plainDelimiter, numbers)));

it('keeps a delimiter to the text that names it', compareAfterHeader);
