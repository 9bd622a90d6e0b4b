import { Wallet } from '../src/wallet';

describe('a new wallet', () => {
  it.each([0, 1, 100, 2500])('holds an opening balance of %i', (amount) => {
    expect(new Wallet(amount).balance).toBe(amount);
  });
});
