import { InsufficientAmount, Wallet } from '../src/wallet';

describe('spending too much', () => {
  it.each([
    [1, 0],
    [21, 20],
    [500, 35],
  ])('refuses to spend %i from a balance of %i', (amount, balance) => {
    const wallet = new Wallet(balance);

    expect(() => wallet.spend(amount)).toThrow(InsufficientAmount);
    expect(() => wallet.spend(amount)).toThrow(`Cannot spend ${amount}: the balance is ${balance}`);
    expect(wallet.balance).toBe(balance);
  });

  it('has an error class of its own, which extends Error', () => {
    expect(InsufficientAmount.prototype).toBeInstanceOf(Error);
  });

  it('allows spending the whole balance', () => {
    const wallet = new Wallet(20);

    wallet.spend(20);

    expect(wallet.balance).toBe(0);
  });
});
