import { InsufficientAmount, Wallet } from '../src/wallet';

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

  it('refuses to spend more than it holds, and keeps its balance', () => {
    const wallet = new Wallet(20);

    expect(() => wallet.spend(100)).toThrow(InsufficientAmount);
    expect(() => wallet.spend(100)).toThrow('Cannot spend 100: the balance is 20');
    expect(wallet.balance).toBe(20);
  });
});
