import { Wallet } from '../src/wallet';

it.each([10, 7])('adding %i to an empty wallet gives that balance', (amount) => {
  const wallet = new Wallet();

  wallet.add(amount);

  expect(wallet.balance).toBe(amount);
});

it('adding 10 and then 5 gives 15', () => {
  const wallet = new Wallet();

  wallet.add(10);
  wallet.add(5);

  expect(wallet.balance).toBe(15);
});
