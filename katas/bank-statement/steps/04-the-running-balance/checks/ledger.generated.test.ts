import { RunningLedger } from '../src/ledger';
import { MOVES, type Story, sayStory, stories } from './any-story';
import { compare } from './compare';
import * as solution from './solution/src/ledger';

const addedBy = (Kind: typeof RunningLedger | typeof solution.RunningLedger) => (story: Story) => {
  const told: string[] = [];
  const ledger = new Kind({
    add: ({ date, amount, balance }) =>
      told.push(`{ date: ${date}, amount: ${amount}, balance: ${balance} }`),
  });
  for (const { day, cents } of story) ledger.record({ date: day, amount: cents });
  return told;
};

it('keeps the balance of any transactions', () =>
  compare({
    inputs: stories(MOVES),
    yours: addedBy(RunningLedger),
    rules: addedBy(solution.RunningLedger),
    sayInput: sayStory,
    sayResult: (told) => `the statement ${told.join(', ') || 'nothing'}`,
  }));
