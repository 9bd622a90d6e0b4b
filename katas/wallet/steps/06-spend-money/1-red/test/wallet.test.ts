import { Wallet } from '../src/wallet';

describe('Wallet', () => {
  it('is empty by default', () => {
    expect(new Wallet().balance).toBe(0);
  });

  it('holds its opening balance', () => {
    const wallet = new Wallet(20);

    expect(wallet.balance).toBe(20);
  });

  it('adds money to its balance', () => {
    const wallet = new Wallet(10);

    wallet.add(90);

    expect(wallet.balance).toBe(100);
  });

  it('takes spent money from its balance', () => {
    const wallet = new Wallet(20);

    wallet.spend(10);

    expect(wallet.balance).toBe(10);
  });
});
