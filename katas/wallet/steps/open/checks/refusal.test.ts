import { InsufficientAmount, Wallet } from '../src/wallet';

it.each([
  [100, 20],
  [21, 20],
  [1, 0],
])('spending %i from %i throws an InsufficientAmount', (amount, balance) => {
  // With no such class, toThrow would take any error.
  expect(InsufficientAmount.prototype).toBeInstanceOf(Error);
  expect(() => new Wallet(balance).spend(amount)).toThrow(InsufficientAmount);
});
