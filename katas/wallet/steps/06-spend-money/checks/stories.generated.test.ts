import {
  adding,
  anyOpening,
  compareBalances,
  compareTwoWallets,
  either,
  some,
  spendingSome,
  stories,
} from './any-story';

// Spending the last coin is settled in the next step.
const withinMeans = stories(anyOpening, some(either(adding, spendingSome)));

it('adds and spends any amounts', () => compareBalances(withinMeans));

it('shares nothing with another wallet', () => compareTwoWallets(withinMeans));
