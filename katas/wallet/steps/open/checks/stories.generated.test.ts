import {
  adding,
  anyAmount,
  compareBalances,
  compareRefusals,
  noOpening,
  some,
  someMoney,
  spendingAll,
  spendingSome,
  spendingTooMuch,
  stories,
} from './any-story';

it('opening: any opening balance', () => compareBalances(stories(anyAmount)));

it('add: any amounts into an empty wallet', () =>
  compareBalances(stories(noOpening, some(adding))));

it('spend: any amounts that leave some money', () =>
  compareBalances(stories(someMoney, some(spendingSome))));

it('whole-balance: any opening balance', () => compareBalances(stories(someMoney, spendingAll)));

it('refusal: any amount over the opening balance', () => compareRefusals(stories(anyAmount)));

it('kept: any amount over the opening balance', () =>
  compareBalances(stories(anyAmount, spendingTooMuch)));
