import {
  adding,
  anyMove,
  anyOpening,
  compareBalances,
  compareRefusals,
  compareTwoWallets,
  either,
  some,
  spendingAll,
  spendingSome,
  stories,
} from './any-story';

const withinMeans = some(either(adding, spendingSome));
const anyStory = stories(anyOpening, some(anyMove));

it('add: any amounts on top of an opening balance', () =>
  compareBalances(stories(anyOpening, some(adding))));

it('spend: any amounts, with money added between', () =>
  compareBalances(stories(anyOpening, withinMeans)));

it('whole-balance: at any time', () =>
  compareBalances(stories(anyOpening, some(either(adding, spendingSome, spendingAll)))));

it('kept: after any calls', () => compareBalances(anyStory));

it('refusal: after any calls', () => compareRefusals(anyStory));

it('opening: a second wallet leaves the first alone', () => compareTwoWallets(anyStory));
