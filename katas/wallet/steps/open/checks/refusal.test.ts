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

it('spending 100 from 20 throws an error that says: Cannot spend 100: the balance is 20', () => {
  expect(() => new Wallet(20).spend(100)).toThrow('Cannot spend 100: the balance is 20');
});
