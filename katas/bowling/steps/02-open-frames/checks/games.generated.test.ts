import { compareScores, games, openFrame } from './any-game';

it('scores any game of open frames', () => compareScores(games(openFrame, openFrame)));
