import { anyOpening, compareBalances, compareTwoWallets, stories } from './any-story';

const opened = stories(anyOpening);

it('holds any opening balance', () => compareBalances(opened));

it('shares nothing with another wallet', () => compareTwoWallets(opened));
