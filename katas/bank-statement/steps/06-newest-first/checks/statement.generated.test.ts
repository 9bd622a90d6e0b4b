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
  (Kind: typeof TextStatement | typeof solution.TextStatement, times: number) =>
  (rows: solution.Row[]) => {
    const lines: string[] = [];
    const statement = new Kind({ printLine: (line) => lines.push(line) });
    for (const it of rows) statement.add({ ...it });
    for (let time = 0; time < times; time++) statement.print();
    return lines;
  };

it.each([
  ['once', 1],
  ['twice', 2],
])('prints any rows %s', (often, times) =>
  compare({
    inputs: fc.array(row, { maxLength: 5 }),
    yours: printedBy(TextStatement, times),
    rules: printedBy(solution.TextStatement, times),
    sayInput: (rows) => `the rows ${show(rows)}, printed ${often}`,
    sayResult: sayLines,
  }),
);
