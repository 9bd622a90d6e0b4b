import { Wallet } from '../src/wallet';

it.each([
  [5, 20, 15],
  [1, 8, 7],
])('spending %i from %i leaves %i', (amount, balance, left) => {
  const wallet = new Wallet(balance);

  wallet.spend(amount);

  expect(wallet.balance).toBe(left);
});

it('spending 5 and then 3 from 20 leaves 12', () => {
  const wallet = new Wallet(20);

  wallet.spend(5);
  wallet.spend(3);

  expect(wallet.balance).toBe(12);
});
