import {
  compareScores,
  either,
  games,
  lastSpare,
  lastStrike,
  lastStrikes,
  openFrame,
  spare,
  strike,
} from './any-game';

const tenth = either(openFrame, lastSpare, lastStrike, lastStrikes);

it('scores any game', () => compareScores(games(either(openFrame, spare, strike), tenth)));

it('scores a game of strikes alone', () => compareScores(games(strike, tenth)));
