import { Teller } from '../src/bank';

it("records a deposit under today's date", () => {
  const ledger = { record: jest.fn() };
  const teller = new Teller({ today: () => '2030-01-10' }, ledger);

  teller.deposit(700);

  expect(ledger.record).toHaveBeenCalledWith({ date: '2030-01-10', amount: 700 });
});
