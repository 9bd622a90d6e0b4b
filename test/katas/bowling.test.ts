import { unmetGoals } from '../support/goals';

const [SOURCE, TESTS] = ['src/game.ts', 'test/game.test.ts'];
const game = (members, above = '') => `${above} export class Game { ${members} }`;

describe('the loop that plays a game', () => {
  const TOTAL = game('#sum = 0; roll(n: number) { this.#sum += n; } score() { return this.#sum; }');
  const unmet = (tests) =>
    unmetGoals('bowling', 2, {
      [SOURCE]: TOTAL,
      [TESTS]: `import { Game } from '../src/game'; let game: Game;
        beforeEach(() => { game = new Game(); }); ${tests}`,
    });
  const LOOP = 'for (let i = 0; i < 20; i++) game.roll(n);';
  const check = (play) => `{ ${play} expect(game.score()).toBe(20 * n); }`;
  const twice = (play) =>
    [0, 2].map((n) => `test('all ${n}', () => { const n = ${n}; ${check(play)} });`).join('\n');

  it.each([
    ['a helper', `const rollAll = (n: number) => { ${LOOP} }; ${twice('rollAll(n);')}`, 0],
    ['a table', `it.each([0, 2])('all %i', (n) => ${check(LOOP)});`, 0],
    [
      'a helper beside single rolls',
      `function rest(n: number) { for (let i = 1; i < 20; i++) game.roll(n); }
       ${twice('game.roll(n); rest(n);')}`,
      0,
    ],
    ['a loop in each test', twice(LOOP), 1],
    ['a forEach in each test', twice('Array(20).fill(n).forEach((it) => game.roll(it));'), 1],
  ])('is judged with %s', async (_, tests, unmetCount) => {
    expect(await unmet(tests)).toHaveLength(unmetCount);
  });
});

describe('room for a spare', () => {
  const unmet = (members) => unmetGoals('bowling', 3, { [SOURCE]: game(members) });

  it.each([
    [
      'a list that is copied',
      `#rolls: number[] = [];
       roll = (n: number) => { this.#rolls = [...this.#rolls, n]; };
       score = () => this.#rolls.reduce((sum, n, at, all) =>
         sum + n + (at % 2 === 0 && all[at - 1] + all[at - 2] === 10 ? n : 0), 0);`,
    ],
    [
      'a total for each frame',
      `frames = Array<number>(10).fill(0); count = 0;
       roll(n: number) {
         const at = Math.floor(this.count / 2);
         if (this.count % 2 === 0 && this.frames[at - 1] === 10) this.frames[at - 1] += n;
         this.frames[at] += n; this.count += 1;
       }
       score() { return this.frames.reduce((a, b) => a + b); }`,
    ],
    [
      'a total that knows the last frame',
      `total = 0; frame: number[] = [];
       roll(n: number) {
         if (this.frame.length === 2) {
           if (this.frame[0] + this.frame[1] === 10) this.total += n;
           this.frame = [];
         }
         this.frame.push(n); this.total += n;
       }
       score() { return this.total; }`,
    ],
  ])('is made by %s', async (_, members) => {
    expect(await unmet(members)).toEqual([]);
  });
});

describe('the words of the game', () => {
  const [WORDS, TENS] = [expect.stringContaining('strike'), expect.stringContaining('10')];
  const LIMITS = 'const PINS = 10; const FRAMES = 10;';
  const scoring = (frame, above = LIMITS, frames = 'FRAMES') =>
    game(
      `rolls: number[] = []; roll(n: number) { this.rolls.push(n); }
       score() {
         const rest = [...this.rolls]; let total = 0;
         for (let i = 0; i < ${frames}; i++) {
           const [a, b, c] = rest; ${frame}
           total += a + b + (x || y ? c : 0); rest.splice(0, x ? 1 : 2);
         }
         return total;
       }`,
      above,
    );
  const PLAIN = 'const x = a === PINS, y = a + b === PINS;';
  const LOCALS = 'const strike = a === PINS, spare = a + b === PINS, x = strike, y = spare;';

  it.each([
    ['local variables', scoring(LOCALS), []],
    [
      'functions, and an object of limits',
      scoring(
        'const x = isStrike(a), y = makesSpare(a, b);',
        `const MAX = { pins: 10, frames: 10 };
         function isStrike(a: number) { return a === MAX.pins; }
         const makesSpare = (a: number, b: number) => a + b === MAX.pins;`,
        'MAX.frames',
      ),
      [],
    ],
    [
      'kinds of frame as strings',
      scoring(`const kind = a === PINS ? 'strike' : a + b === PINS ? 'spare' : 'open';
        const x = kind === 'strike', y = kind === 'spare';`),
      [],
    ],
    [
      'kinds of frame as an enum',
      scoring(
        `const kind = a === PINS ? Kind.Strike : a + b === PINS ? Kind.Spare : Kind.Open;
         const x = kind === Kind.Strike, y = kind === Kind.Spare;`,
        `${LIMITS} enum Kind { Open, Spare, Strike }`,
      ),
      [],
    ],
    ['comments only', scoring(`/* strike, spare */ ${PLAIN}`), [WORDS]],
    ['names that nothing uses', scoring(`const strike = a, spare = b; ${PLAIN}`), [WORDS]],
    ['a bare count of frames', scoring(LOCALS, LIMITS, '10'), [TENS]],
  ])('are judged with %s', async (_, source, unmet) => {
    expect(await unmetGoals('bowling', 6, { [SOURCE]: source })).toEqual(unmet);
  });
});
