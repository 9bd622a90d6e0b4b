const tests = (...bodies) => ({
  'test/game.test.ts': `import { Game } from '../src/game';
    const play = (rolls: number[]) => {
      const game = new Game();
      rolls.forEach((pins) => game.roll(pins));
      return game.score();
    };
    ${bodies.map((body, index) => `it('test ${index}', () => { ${body} });`).join('\n')}`,
});
const times = (count, pins = 0) => Array(count).fill(pins);
const scores = (total, ...rolls) => `expect(play([${rolls.flat()}])).toBe(${total});`;
const game = (members, top = '') => ({ 'src/game.ts': `${top} export class Game { ${members} }` });
const keeping = (score, top = '') =>
  game(
    `rolls: number[] = []; roll(pins: number) { this.rolls.push(pins); }
     score(): number { ${score} }`,
    top,
  );

const SUM = keeping('return this.rolls.reduce((a, b) => a + b);');
const byFrame = ({ strike = 'a === 10', spare = 'a + b === 10' }) =>
  keeping(`let total = 0;
    for (let frame = 0, at = 0; frame < 10; frame++) {
      const [a, b = 0, c = 0] = this.rolls.slice(at);
      total += a + b + (${strike} || ${spare} ? c : 0);
      at += ${strike} ? 1 : 2;
    }
    return total;`);
const WHOLE = byFrame({});

// Keeps no rolls: each strike or spare leaves a count of the rolls that it is still owed.
const AS_IT_GOES = game(`total = 0; frames = 0; first?: number; owed: number[] = [];
  roll(pins: number) {
    this.total += pins * (this.owed.length + Number(this.frames < 10));
    this.owed = this.owed.map((n) => n - 1).filter((n) => n > 0);
    if (this.frames === 10) return;
    if (this.first === undefined && pins < 10) return void (this.first = pins);
    if ((this.first ?? 0) + pins === 10) this.owed.push(this.first === undefined ? 2 : 1);
    this.first = undefined;
    this.frames++;
  }
  score() { return this.total; }`);

const FRAMES = {
  'src/frames.ts': `export const frames = (rolls: number[], left = 10): number[][] =>
    left === 0 ? [] : [
      rolls.slice(0, rolls[0] + rolls[1] >= 10 ? 3 : 2),
      ...frames(rolls.slice(rolls[0] === 10 ? 1 : 2), left - 1),
    ];`,
  'test/frames.test.ts': `import { frames } from '../src/frames';
    it('finds ten', () => expect(frames([${times(20, 1)}])).toHaveLength(10));`,
};
const ON_FRAMES = keeping(
  'return frames(this.rolls).flat().reduce((a, b) => a + b);',
  "import { frames } from './frames';",
);

const [GUTTER, ONES] = [scores(0, times(20)), scores(20, times(20, 1))];
const [FIVES, PERFECT] = [scores(150, times(21, 5)), scores(300, times(12, 10))];
const [SPARE, STRIKE] = [scores(16, 5, 5, 3, times(17)), scores(24, 10, 3, 4, times(16))];
const ACROSS = scores(11, 0, 7, 3, 1, times(16));
const MIXED = scores(133, 1, 4, 4, 5, 6, 4, 5, 5, 10, 0, 1, 7, 3, 6, 4, 10, 2, 8, 6);
const CLASSIC = [GUTTER, ONES, SPARE, STRIKE, PERFECT];
const ANY_OPEN_FRAME = `for (let a = 0; a < 10; a++) for (let b = 0; a + b < 10; b++)
  expect(play(Array(10).fill([a, b]).flat())).toBe(10 * (a + b));`;

export const routes = {
  'from the gutter game up, frame by frame': [
    { write: tests(GUTTER), light: 'amber', due: 'Make it pass' },
    { write: keeping('return 0;'), light: 'green', done: ['gutter'] },
    { write: tests(GUTTER, ONES), light: 'red' },
    { write: SUM, light: 'green', done: ['gutter', 'open-frames'], untested: ['no-spare'] },
    { write: tests(GUTTER, ONES, ACROSS, SPARE), light: 'red' },
    { write: byFrame({ strike: 'false' }), light: 'green', untested: ['last-spare'] },
    { write: tests(GUTTER, ONES, ACROSS, SPARE, STRIKE), light: 'red' },
    { write: WHOLE, light: 'green', untested: ['strikes', 'mixed', 'last-spare', 'last-strike'] },
    { write: tests(...CLASSIC, FIVES, MIXED), light: 'green' },
  ],
  'from the perfect game down, scoring as it goes': [
    { write: tests(PERFECT), light: 'amber' },
    { write: keeping('return 300;'), light: 'green', done: [] },
    { write: tests(PERFECT, STRIKE), light: 'red' },
    {
      write: byFrame({ spare: 'false' }),
      light: 'green',
      done: ['strike', 'strikes', 'last-strike'],
    },
    { write: tests(PERFECT, STRIKE, FIVES), light: 'red' },
    { write: AS_IT_GOES, light: 'green', untested: ['gutter', 'open-frames', 'mixed'] },
    { write: tests(PERFECT, FIVES, MIXED, ONES, GUTTER), light: 'green' },
  ],
  "with a module of one's own, a property and a real game": [
    { write: FRAMES, light: 'green', done: [] },
    { write: tests(ANY_OPEN_FRAME), light: 'amber' },
    { write: SUM, light: 'green' },
    { write: tests(ANY_OPEN_FRAME, MIXED), light: 'red' },
    { write: ON_FRAMES, light: 'green' },
    { write: tests(ANY_OPEN_FRAME, MIXED, ACROSS + PERFECT), light: 'green' },
  ],
};

export const solutionFirst = [
  { write: WHOLE, light: 'amber' },
  { write: tests(...CLASSIC), untested: ['no-spare', 'mixed', 'last-spare'] },
  { write: tests(...CLASSIC, ACROSS, MIXED), light: 'green' },
];

export const alone = {
  'a spare that begins with a gutter ball': {
    write: tests(scores(12, 0, 10, 1, times(17))),
    earns: ['spare'],
  },
  'a spare whose bonus is nothing': { write: tests(scores(10, 5, 5, times(18))), earns: [] },
  'two strikes and then nothing': {
    write: tests(scores(30, 10, 10, times(16))),
    earns: ['strike', 'strikes'],
  },
  'a last strike whose extra rolls miss': {
    write: tests(scores(10, times(18), 10, 0, 0)),
    earns: ['last-strike'],
  },
  'a test with no assertion': { write: tests(`play([${times(12, 10)}]);`), earns: [] },
};
