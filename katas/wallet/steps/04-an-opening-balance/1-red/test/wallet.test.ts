import { Wallet } from '../src/wallet';

describe('Wallet', () => {
  it('is empty by default', () => {
    expect(new Wallet().balance).toBe(0);
  });

  it('holds its opening balance', () => {
    const wallet = new Wallet(20);

    expect(wallet.balance).toBe(20);
  });
});
