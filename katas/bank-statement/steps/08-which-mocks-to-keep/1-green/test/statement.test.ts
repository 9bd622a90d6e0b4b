import { TextStatement } from '../src/statement';

it('prints the heading, and a row with two decimals', () => {
  const lines: string[] = [];
  const statement = new TextStatement({ printLine: (line: string) => lines.push(line) });

  statement.add({ date: '2030-01-14', amount: -250, balance: 450 });
  statement.print();

  expect(lines).toEqual(['DATE | AMOUNT | BALANCE', '2030-01-14 | -2.50 | 4.50']);
});

it('prints the row that was added last at the top', () => {
  const lines: string[] = [];
  const statement = new TextStatement({ printLine: (line: string) => lines.push(line) });

  statement.add({ date: '2030-01-10', amount: 700, balance: 700 });
  statement.add({ date: '2030-01-10', amount: 100, balance: 800 });
  statement.print();

  expect(lines.slice(1)).toEqual(['2030-01-10 | 1.00 | 8.00', '2030-01-10 | 7.00 | 7.00']);
});
