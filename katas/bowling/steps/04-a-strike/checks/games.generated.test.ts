import {
  compareScores,
  either,
  games,
  openFrame,
  spare,
  strike,
  withLoneStrikes,
} from './any-game';

it('scores any game with single strikes before the tenth frame', () =>
  compareScores(withLoneStrikes(games(either(openFrame, spare, strike), openFrame))));
