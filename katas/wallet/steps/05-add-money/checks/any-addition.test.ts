import { Wallet } from '../src/wallet';

describe('adding money', () => {
  it.each([
    [0, 5, 5],
    [7, 0, 7],
    [40, 2, 42],
  ])('takes a balance of %i, with %i more, to %i', (opening, added, expected) => {
    const wallet = new Wallet(opening);

    wallet.add(added);

    expect(wallet.balance).toBe(expected);
  });

  it('keeps every amount that is added', () => {
    const wallet = new Wallet();

    wallet.add(3);
    wallet.add(4);

    expect(wallet.balance).toBe(7);
  });
});
