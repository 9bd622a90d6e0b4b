import { compareTotals, counted, either, emptyText, lists, withCommas } from './any-text';

it('totals up to two numbers', () =>
  compareTotals(either(emptyText, withCommas(lists(counted, 1, 2)))));
