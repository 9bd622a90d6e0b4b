import { adding, anyOpening, compareBalances, compareTwoWallets, some, stories } from './any-story';

const earning = stories(anyOpening, some(adding));

it('adds any amounts', () => compareBalances(earning));

it('shares nothing with another wallet', () => compareTwoWallets(earning));
