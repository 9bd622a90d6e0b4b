import {
  compareScores,
  either,
  games,
  lastSpare,
  lastStrike,
  lastStrikes,
  lowFrame,
  openFrame,
  spare,
  strike,
  withLoneStrikes,
} from './any-game';

const [withSpares, withStrikes] = [either(lowFrame, spare), either(openFrame, strike)];

it('open-frames: any game of low rolls', () => compareScores(games(lowFrame, lowFrame)));

it('no-spare: any game of open frames', () => compareScores(games(openFrame, openFrame)));

it('spare: any spares before the tenth frame', () => compareScores(games(withSpares, lowFrame)));

it('strike: any single strikes before the tenth frame', () =>
  compareScores(withLoneStrikes(games(withStrikes, openFrame))));

it('strikes: any strikes before the tenth frame', () =>
  compareScores(games(withStrikes, openFrame)));

it('mixed: any spares and single strikes before the tenth frame', () =>
  compareScores(withLoneStrikes(games(either(openFrame, spare, strike), openFrame))));

it('last-spare: any spare after open frames', () => compareScores(games(lowFrame, lastSpare)));

it('last-strike: any strike after open frames', () =>
  compareScores(games(lowFrame, either(lastStrike, lastStrikes))));
