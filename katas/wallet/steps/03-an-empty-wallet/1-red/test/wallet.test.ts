import { Wallet } from '../src/wallet';

describe('Wallet', () => {
  it('is empty by default', () => {
    expect(new Wallet().balance).toBe(0);
  });
});
