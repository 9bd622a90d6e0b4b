import { compareScores, either, games, openFrame, spare } from './any-game';

it('scores any game with spares before the tenth frame', () =>
  compareScores(games(either(openFrame, spare), openFrame)));
