import { Teller } from '../src/bank';
import { MOVES, type Story, sayStory, stories } from './any-story';
import { compare } from './compare';
import { FIRST_DAY } from './play';
import * as solution from './solution/src/bank';

const recordedBy = (Kind: typeof Teller | typeof solution.Teller) => (story: Story) => {
  const told: string[] = [];
  let today = FIRST_DAY;
  const teller = new Kind(
    { today: () => today },
    { record: ({ date, amount }) => told.push(`{ date: ${date}, amount: ${amount} }`) },
  );
  for (const { day, cents } of story) {
    today = day;
    if (cents > 0) teller.deposit(cents);
    else teller.withdraw(-cents);
  }
  return told;
};

it('records any deposits and withdrawals', () =>
  compare({
    inputs: stories(MOVES),
    yours: recordedBy(Teller),
    rules: recordedBy(solution.Teller),
    sayInput: (story) => `a teller made on ${FIRST_DAY}, then ${sayStory(story)}`,
    sayResult: (told) => `the ledger ${told.join(', ') || 'nothing'}`,
  }));
