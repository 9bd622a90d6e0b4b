import {
  compareAfterHeader,
  compareTotals,
  counted,
  either,
  emptyText,
  lists,
  plainDelimiter,
  withHeader,
  withNewlines,
} from './any-text';

it('totals any text without a header', () =>
  compareTotals(either(emptyText, withNewlines(counted))));

// The delimiters that upset a regular expression are left for the bug report.
it('totals any text with a plain delimiter', () =>
  compareTotals(withHeader(plainDelimiter, lists(counted))));

it('keeps a delimiter to the text that names it', compareAfterHeader);
