import { Wallet } from '../src/wallet';

it.each([
  [100, 20],
  [36, 35],
])('after spending %i is refused, the balance is still %i', (amount, balance) => {
  const wallet = new Wallet(balance);

  expect(typeof wallet.spend).toBe('function');
  expect(() => wallet.spend(amount)).toThrow();
  expect(wallet.balance).toBe(balance);
});
