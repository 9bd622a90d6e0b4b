import {
  compareScores,
  either,
  games,
  lastSpare,
  lastStrike,
  openFrame,
  spare,
  strike,
  withLoneStrikes,
} from './any-game';

const [frame, tenth] = [either(openFrame, spare, strike), either(openFrame, lastSpare, lastStrike)];

it('scores any game with no two strikes in a row', () =>
  compareScores(withLoneStrikes(games(frame, tenth))));
