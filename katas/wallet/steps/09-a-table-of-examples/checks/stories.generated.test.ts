import {
  anyMove,
  anyOpening,
  compareBalances,
  compareRefusals,
  compareTwoWallets,
  some,
  stories,
} from './any-story';

const anyStory = stories(anyOpening, some(anyMove));

it('refuses to spend more than it opened with', () => compareRefusals(stories(anyOpening)));

it('has the right balance after any calls', () => compareBalances(anyStory));

it('refuses to spend too much after any calls', () => compareRefusals(anyStory));

it('shares nothing with another wallet', () => compareTwoWallets(anyStory));
