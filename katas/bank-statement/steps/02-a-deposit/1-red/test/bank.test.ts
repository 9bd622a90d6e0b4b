import { openAccount } from '../src/bank';

it.failing('prints every transaction with its balance, newest first', () => {
  let today = '2030-01-10';
  const lines: string[] = [];
  const output = { printLine: (line: string) => lines.push(line) };
  const account = openAccount({ today: () => today }, output);

  account.deposit(100_000);
  today = '2030-01-13';
  account.deposit(20_050);
  today = '2030-01-14';
  account.withdraw(50_000);
  account.printStatement();

  expect(lines).toEqual([
    'DATE | AMOUNT | BALANCE',
    '2030-01-14 | -500.00 | 700.50',
    '2030-01-13 | 200.50 | 1200.50',
    '2030-01-10 | 1000.00 | 1000.00',
  ]);
});
