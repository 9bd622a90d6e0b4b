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

const anyFrame = either(openFrame, spare, strike);

it('mixed: any game that ends with an open frame', () => compareScores(games(anyFrame, openFrame)));

it('last-spare: any game that ends with a spare', () => compareScores(games(anyFrame, lastSpare)));

it('last-strike: any game that ends with a strike', () =>
  compareScores(games(anyFrame, either(lastStrike, lastStrikes))));
