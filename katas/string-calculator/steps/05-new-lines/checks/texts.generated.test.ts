import { compareTotals, counted, either, emptyText, withNewlines } from './any-text';

it('totals any mix of commas and newlines', () =>
  compareTotals(either(emptyText, withNewlines(counted))));
