import { Wallet } from '../src/wallet';

it.each([20, 1, 135])('a wallet opened with %i has that balance', (amount) => {
  expect(new Wallet(amount).balance).toBe(amount);
});
