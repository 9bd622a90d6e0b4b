import { compareTotals, counted, either, emptyText, lists, withCommas } from './any-text';

it('totals any one number, or none', () =>
  compareTotals(either(emptyText, withCommas(lists(counted, 1, 1)))));
