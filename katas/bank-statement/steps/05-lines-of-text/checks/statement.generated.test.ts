import fc from 'fast-check';
import { TextStatement } from '../src/statement';
import { DAYS, MOVES, sayLines } from './any-story';
import { compare, show } from './compare';
import * as solution from './solution/src/statement';

const row = fc.record(
  { date: DAYS, amount: MOVES, balance: fc.oneof(fc.constant(0), MOVES) },
  { noNullPrototype: true },
);

const printedBy =
  (Kind: typeof TextStatement | typeof solution.TextStatement) => (rows: solution.Row[]) => {
    const lines: string[] = [];
    const statement = new Kind({ printLine: (line) => lines.push(line) });
    for (const it of rows) statement.add({ ...it });
    statement.print();
    return lines;
  };

it('prints any one row, or none', () =>
  compare({
    inputs: fc.array(row, { maxLength: 1 }),
    yours: printedBy(TextStatement),
    rules: printedBy(solution.TextStatement),
    sayInput: (rows) => `the rows ${show(rows)}`,
    sayResult: sayLines,
  }));
