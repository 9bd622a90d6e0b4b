import { TextStatement } from '../src/statement';

it('prints the heading, and a row with two decimals', () => {
  const lines: string[] = [];
  const statement = new TextStatement({ printLine: (line: string) => lines.push(line) });

  statement.add({ date: '2030-01-14', amount: -250, balance: 450 });
  statement.print();

  expect(lines).toEqual(['DATE | AMOUNT | BALANCE', '2030-01-14 | -2.50 | 4.50']);
});
