import { compareTotals, counted, either, emptyText, lists, withCommas } from './any-text';

it('totals any count of numbers', () =>
  compareTotals(either(emptyText, withCommas(lists(counted)))));
