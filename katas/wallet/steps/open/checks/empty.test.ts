import { Wallet } from '../src/wallet';

it('new Wallet() has a balance of 0', () => {
  expect(new Wallet().balance).toBe(0);
});
