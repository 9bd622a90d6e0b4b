import { RunningLedger } from '../src/ledger';

it('adds each transaction to the statement, with the balance after it', () => {
  const statement = { add: jest.fn() };
  const ledger = new RunningLedger(statement);

  ledger.record({ date: '2030-01-10', amount: 700 });
  ledger.record({ date: '2030-01-14', amount: -250 });

  expect(statement.add.mock.calls).toEqual([
    [{ date: '2030-01-10', amount: 700, balance: 700 }],
    [{ date: '2030-01-14', amount: -250, balance: 450 }],
  ]);
});
