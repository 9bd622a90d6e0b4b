import { Wallet } from '../src/wallet';

describe('spending money', () => {
  it.each([
    [50, 8, 42],
    [7, 0, 7],
    [100, 99, 1],
  ])('takes a balance of %i, with %i spent, to %i', (opening, spent, expected) => {
    const wallet = new Wallet(opening);

    wallet.spend(spent);

    expect(wallet.balance).toBe(expected);
  });

  it('takes off every amount that is spent', () => {
    const wallet = new Wallet(10);

    wallet.spend(3);
    wallet.spend(5);

    expect(wallet.balance).toBe(2);
  });
});
