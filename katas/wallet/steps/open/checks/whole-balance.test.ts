import { Wallet } from '../src/wallet';

it.each([20, 1])('spending all of %i leaves 0', (balance) => {
  const wallet = new Wallet(balance);

  wallet.spend(balance);

  expect(wallet.balance).toBe(0);
});
