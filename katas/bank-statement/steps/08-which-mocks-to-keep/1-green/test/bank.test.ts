import { openAccount } from '../src/bank';

function setUp() {
  const calendar = { date: '2030-01-10', today: (): string => calendar.date };
  const lines: string[] = [];
  const account = openAccount(calendar, { printLine: (line) => lines.push(line) });
  return { account, calendar, lines };
}

it('prints every transaction with its balance, newest first', () => {
  const { account, calendar, lines } = setUp();

  calendar.date = '2030-01-10';
  account.deposit(100_000);
  calendar.date = '2030-01-13';
  account.deposit(20_050);
  calendar.date = '2030-01-14';
  account.withdraw(50_000);
  account.printStatement();

  expect(lines).toEqual([
    'DATE | AMOUNT | BALANCE',
    '2030-01-14 | -500.00 | 700.50',
    '2030-01-13 | 200.50 | 1200.50',
    '2030-01-10 | 1000.00 | 1000.00',
  ]);
});

it("keeps one account's money off another's statement", () => {
  const [mine, yours] = [setUp(), setUp()];

  mine.account.deposit(700);
  yours.account.deposit(100);
  yours.account.printStatement();

  expect(yours.lines.slice(1)).toEqual(['2030-01-10 | 1.00 | 1.00']);
});
