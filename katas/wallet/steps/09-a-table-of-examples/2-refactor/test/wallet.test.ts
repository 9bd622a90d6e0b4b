import { InsufficientAmount, Wallet } from '../src/wallet';

describe('Wallet', () => {
  let emptyWallet: Wallet;
  let walletOf20: Wallet;

  beforeEach(() => {
    emptyWallet = new Wallet();
    walletOf20 = new Wallet(20);
  });

  it('is empty by default', () => {
    expect(emptyWallet.balance).toBe(0);
  });

  it('holds its opening balance', () => {
    expect(walletOf20.balance).toBe(20);
  });

  it('adds money to its balance', () => {
    const wallet = new Wallet(10);

    wallet.add(90);

    expect(wallet.balance).toBe(100);
  });

  it('takes spent money from its balance', () => {
    walletOf20.spend(10);

    expect(walletOf20.balance).toBe(10);
  });

  it('refuses to spend more than it holds, and keeps its balance', () => {
    expect(() => walletOf20.spend(100)).toThrow(InsufficientAmount);
    expect(() => walletOf20.spend(100)).toThrow('Cannot spend 100: the balance is 20');
    expect(walletOf20.balance).toBe(20);
  });

  it.each([
    { earned: 30, spent: 10, kept: 20 },
    { earned: 20, spent: 2, kept: 18 },
    { earned: 20, spent: 20, kept: 0 },
  ])('keeps $kept after earning $earned and spending $spent', ({ earned, spent, kept }) => {
    emptyWallet.add(earned);
    emptyWallet.spend(spent);

    expect(emptyWallet.balance).toBe(kept);
  });
});
