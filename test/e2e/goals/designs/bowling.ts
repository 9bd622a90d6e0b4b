const source = (members, above = '') => ({
  'src/game.ts': `${above} export class Game { ${members} }`,
});

const LOOP = 'for (let i = 0; i < 20; i++) game.roll(n);';
const tests = (body) => ({
  'test/game.test.ts': `import { Game } from '../src/game'; let game: Game;
    beforeEach(() => { game = new Game(); }); ${body}`,
});
const check = (play) => `{ ${play} expect(game.score()).toBe(20 * n); }`;
const twice = (play) =>
  [0, 2].map((n) => `test('all ${n}', () => { const n = ${n}; ${check(play)} });`).join('\n');

const LIMITS = 'const PINS = 10; const FRAMES = 10;';
const scoring = (frame, above = LIMITS, frames = 'FRAMES') =>
  source(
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

export const designs = {
  '02/3-refactor': {
    starts: {
      'a loop in each test': tests(twice(LOOP)),
      'a forEach in each test': tests(twice('Array(20).fill(n).forEach((it) => game.roll(it));')),
    },
    refactorings: {
      'a helper': tests(`const rollAll = (n: number) => { ${LOOP} }; ${twice('rollAll(n);')}`),
      'a table': tests(`it.each([0, 2])('all %i', (n) => ${check(LOOP)});`),
      'a helper beside single rolls': tests(
        `function rest(n: number) { for (let i = 1; i < 20; i++) game.roll(n); }
         ${twice('game.roll(n); rest(n);')}`,
      ),
    },
    cheats: {
      'a helper that nothing calls': {
        files: tests(`function rollAll(n: number) { ${LOOP} } ${twice(LOOP)}`),
        unmet: ['loop'],
      },
      'a map in place of each loop': {
        files: tests(twice('Array(20).fill(n).map((it) => game.roll(it));')),
        unmet: ['loop'],
      },
    },
  },

  '03/2-refactor': {
    starts: {
      'a private total': source(
        '#sum = 0; roll(n: number) { this.#sum += n; } score() { return this.#sum; }',
      ),
      'arrow functions': source(
        'total = 0; roll = (n: number) => { this.total = this.total + n; }; score = () => this.total;',
      ),
    },
    refactorings: {
      'a list that is copied': source(`#rolls: number[] = [];
        roll = (n: number) => { this.#rolls = [...this.#rolls, n]; };
        score = () => this.#rolls.reduce((sum, n) => sum + n, 0);`),
      'a total for each frame': source(`frames = Array<number>(10).fill(0); count = 0;
        roll(n: number) { this.frames[Math.floor(this.count / 2)] += n; this.count += 1; }
        score() { return this.frames.reduce((a, b) => a + b); }`),
      'a total that knows the last two rolls': source(`total = 0; last = 0; beforeLast = 0;
        roll(n: number) { this.total += n; this.beforeLast = this.last; this.last = n; }
        score() { return this.total; }`),
    },
    cheats: {
      'a new name for the total': {
        files: source(
          'rolls = 0; roll(n: number) { this.rolls += n; } score() { return this.rolls; }',
        ),
        unmet: ['remembers'],
      },
      'a list that nothing fills': {
        files: source(
          'rolls: number[] = []; total = 0; roll(n: number) { this.total += n; } score() { return this.total; }',
        ),
        unmet: ['remembers'],
      },
    },
  },

  '06/1-refactor': {
    starts: {
      'a list that is used up': scoring('const x = a === 10, y = a + b === 10;', '', '10'),
      recursion: source(`rolls: number[] = []; roll(n: number) { this.rolls.push(n); }
        score([a, b, ...rest] = this.rolls, left = 10): number {
          if (left === 0) return 0;
          if (a === 10) return a + b + rest[0] + this.score([b, ...rest], left - 1);
          return a + b + (a + b === 10 ? rest[0] : 0) + this.score(rest, left - 1);
        }`),
    },
    refactorings: {
      'local variables': scoring(LOCALS),
      'functions, and an object of limits': scoring(
        'const x = isStrike(a), y = makesSpare(a, b);',
        `const MAX = { pins: 10, frames: 10 };
         function isStrike(a: number) { return a === MAX.pins; }
         const makesSpare = (a: number, b: number) => a + b === MAX.pins;`,
        'MAX.frames',
      ),
      'kinds of frame as strings': scoring(
        `const kind = a === PINS ? 'strike' : a + b === PINS ? 'spare' : 'open';
         const x = kind === 'strike', y = kind === 'spare';`,
      ),
      'kinds of frame as an enum': scoring(
        `const kind = a === PINS ? Kind.Strike : a + b === PINS ? Kind.Spare : Kind.Open;
         const x = kind === Kind.Strike, y = kind === Kind.Spare;`,
        `${LIMITS} enum Kind { Open, Spare, Strike }`,
      ),
    },
    cheats: {
      'comments only': { files: scoring(`/* strike, spare */ ${PLAIN}`), unmet: ['strike'] },
      'names that nothing uses': {
        files: scoring(`const strike = a, spare = b; ${PLAIN}`),
        unmet: ['strike'],
      },
      'a bare count of frames': { files: scoring(LOCALS, LIMITS, '10'), unmet: ['10'] },
      'one TEN, and one name for both bonuses': {
        files: scoring(
          'const x = a === TEN, strikeSpare = a + b === TEN, y = strikeSpare;',
          'const TEN = 10;',
          'TEN',
        ),
        unmet: ['strike', '10'],
      },
      'a second name for 10 that nothing uses': {
        files: scoring(LOCALS, LIMITS, 'PINS'),
        unmet: ['10'],
      },
    },
  },
};
