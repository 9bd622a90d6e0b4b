// Right and plausibly wrong solutions of Bowling, written from its statement alone.

function swap(source: string, piece: string, replacement: string): string {
  if (!source.includes(piece)) throw new Error(`Not in the solution: ${piece}`);
  return source.replace(piece, () => replacement);
}

const file = (source: string) => ({ 'src/game.ts': source });

/** A Game that keeps its rolls in a list, and scores them with this body. */
const scoring = (body: string) => `export class Game {
  private rolls: number[] = [];

  roll(pins: number): void {
    this.rolls.push(pins);
  }

  score(): number {
    const at = (i: number): number => this.rolls[i] ?? 0;
    ${body}
  }
}
`;

const walk = scoring(`let total = 0;
    let i = 0;
    for (let frame = 1; frame <= 10; frame++) {
      if (at(i) === 10) {
        total += 10 + at(i + 1) + at(i + 2);
        i += 1;
      } else if (at(i) + at(i + 1) === 10) {
        total += 10 + at(i + 2);
        i += 2;
      } else {
        total += at(i) + at(i + 1);
        i += 2;
      }
    }
    return total;`);

const running = `export class Game {
  private total = 0;
  private frame = 1;
  private first: number | undefined;
  private nextBonus = 0;
  private laterBonus = 0;

  roll(pins: number): void {
    this.total += pins * this.nextBonus;
    this.nextBonus = this.laterBonus;
    this.laterBonus = 0;
    if (this.frame > 10) return;
    this.total += pins;
    if (this.first === undefined && pins === 10) {
      this.nextBonus += 1;
      this.laterBonus = 1;
      this.endFrame();
    } else if (this.first === undefined) {
      this.first = pins;
    } else {
      if (this.first + pins === 10) this.nextBonus += 1;
      this.endFrame();
    }
  }

  score(): number {
    return this.total;
  }

  private endFrame(): void {
    this.frame++;
    this.first = undefined;
  }
}
`;

const frames = `const sum = (rolls: number[]) => rolls.reduce((a, b) => a + b, 0);

export class Game {
  private frames: number[][] = [];

  roll(pins: number): void {
    const last = this.frames.at(-1);
    if (last && (this.frames.length === 10 || (last.length < 2 && last[0] !== 10))) last.push(pins);
    else this.frames.push([pins]);
  }

  score(): number {
    return sum(this.frames.map((frame, n) => sum(frame) + this.bonus(frame, n)));
  }

  private bonus(frame: number[], n: number): number {
    const later = this.frames.slice(n + 1);
    if (frame[0] === 10) return sum(later.flat().slice(0, 2));
    return sum(frame) === 10 ? (later[0]?.[0] ?? 0) : 0;
  }
}
`;

export const right = {
  'an index that walks a list of rolls': file(walk),
  'a running total with bonuses owed': file(running),
  'a list of frames, with the extra rolls in the tenth': file(frames),
  'recursion that refuses a bad roll or an unfinished game':
    file(`function scoreFrom(rolls: number[], frames: number): number {
  if (frames === 0) return 0;
  const [a, b, c] = rolls;
  if (a === undefined || b === undefined) throw new Error('The game is not over');
  if (a + b < 10) return a + b + scoreFrom(rolls.slice(2), frames - 1);
  if (c === undefined) throw new Error('A bonus roll is missing');
  if (a < 10 && a + b > 10) throw new RangeError('A frame has ten pins');
  return a + b + c + scoreFrom(rolls.slice(a === 10 ? 1 : 2), frames - 1);
}

export class Game {
  #rolls: number[] = [];

  roll(pins: number): void {
    if (!Number.isInteger(pins) || pins < 0 || pins > 10) throw new RangeError('Not a roll');
    this.#rolls = [...this.#rolls, pins];
  }

  score(): number {
    return scoreFrom(this.#rolls, 10);
  }
}
`),
  'a queue that scoring uses up': file(
    scoring(`let total = 0;
    for (let frame = 0; frame < 10; frame++) {
      total += at(0) + at(1) + (at(0) + at(1) >= 10 ? at(2) : 0);
      this.rolls.splice(0, at(0) === 10 ? 1 : 2);
    }
    return total;`),
  ),
  'frame objects in a second file, each told of every roll': {
    'src/frame.ts': `export class Frame {
  private seen = 0;
  points = 0;
  over = false;

  see(pins: number): void {
    if (this.seen < 2 || (this.seen === 2 && this.points >= 10)) this.points += pins;
    this.seen++;
    this.over = this.seen > 1 || pins === 10;
  }
}
`,
    ...file(`import { Frame } from './frame';

export class Game {
  private readonly frames: Frame[] = [];

  roll(pins: number): void {
    if (this.frames.length < 10 && this.frames.every((f) => f.over)) this.frames.push(new Frame());
    for (const frame of this.frames) frame.see(pins);
  }

  score(): number {
    return this.frames.reduce((total, frame) => total + frame.points, 0);
  }
}
`),
  },
};

const zeros = (count: number) => Array<number>(count).fill(0);

const scores = (total: number, rolls: number[]) => `import { Game } from '../src/game';

test('this game scores ${total}', () => {
  const game = new Game();
  for (const pins of [${rolls.join(', ')}]) game.roll(pins);
  expect(game.score()).toBe(${total});
});
`;

const strikeBonus = 'sum(later.flat().slice(0, 2))';

export const wrong = {
  'takes the last three rolls for the tenth frame whenever they look like it': {
    files: file(
      scoring(`const end = this.rolls.length;
    const extra = at(end - 3) === 10 || at(end - 3) + at(end - 2) === 10;
    const tenth = end - (extra ? 3 : 2);
    let total = at(tenth) + at(tenth + 1) + at(tenth + 2);
    for (let i = 0; i < tenth; i += at(i) === 10 ? 1 : 2) {
      total += at(i) + at(i + 1) + (at(i) + at(i + 1) >= 10 ? at(i + 2) : 0);
    }
    return total;`),
    ),
    shownBy: scores(24, [...zeros(16), 10, 3, 4]),
  },
  'looks for a spare before a strike': {
    files: file(
      scoring(`let total = 0;
    let i = 0;
    for (let frame = 1; frame <= 10; frame++) {
      if (at(i) + at(i + 1) === 10) {
        total += 10 + at(i + 2);
        i += 2;
      } else if (at(i) === 10) {
        total += 10 + at(i + 1) + at(i + 2);
        i += 1;
      } else {
        total += at(i) + at(i + 1);
        i += 2;
      }
    }
    return total;`),
    ),
    shownBy: scores(28, [10, 0, 5, 5, 3, ...zeros(14)]),
  },
  'takes ten pins with the second roll for a strike': {
    files: file(swap(running, 'this.first === undefined && pins === 10', 'pins === 10')),
    shownBy: scores(20, [0, 10, 3, 4, ...zeros(16)]),
  },
  'takes a first gutter ball for no roll yet': {
    files: file(swap(running, 'else if (this.first === undefined)', 'else if (!this.first)')),
    shownBy: scores(12, [0, 4, 6, 2, ...zeros(16)]),
  },
  'sees a spare in two rolls of different frames': {
    files: file(
      swap(
        walk,
        'total += at(i) + at(i + 1);',
        'total += at(i) + at(i + 1) + (at(i + 1) + at(i + 2) === 10 ? at(i + 3) : 0);',
      ),
    ),
    shownBy: scores(13, [1, 4, 6, 2, ...zeros(16)]),
  },
  'gives a spare its own first roll as the bonus': {
    files: file(swap(walk, '10 + at(i + 2)', '10 + at(i)')),
    shownBy: scores(16, [6, 4, 3, 0, ...zeros(16)]),
  },
  'passes over a gutter ball for the bonus of a spare': {
    files: file(swap(walk, '10 + at(i + 2)', '10 + (at(i + 2) || at(i + 3))')),
    shownBy: scores(14, [6, 4, 0, 4, ...zeros(16)]),
  },
  'misses a spare that begins with a gutter ball': {
    files: file(swap(running, 'if (this.first + pins', 'if (this.first && this.first + pins')),
    shownBy: scores(16, [0, 10, 3, 0, ...zeros(16)]),
  },
  'gives 30 for any two strikes in a row': {
    files: file(
      swap(
        walk,
        '10 + at(i + 1) + at(i + 2)',
        'at(i + 1) === 10 ? 30 : 10 + at(i + 1) + at(i + 2)',
      ),
    ),
    shownBy: scores(47, [10, 10, 3, 4, ...zeros(14)]),
  },
  'gives a strike the next frame in place of the next two rolls': {
    files: file(swap(frames, strikeBonus, 'sum(later[0] ?? [])')),
    shownBy: scores(47, [10, 10, 3, 4, ...zeros(14)]),
  },
  'gives a ninth strike all three rolls of a spare in the tenth': {
    files: file(
      swap(frames, strikeBonus, `later[0]?.[0] === 10 ? ${strikeBonus} : sum(later[0] ?? [])`),
    ),
    shownBy: scores(35, [...zeros(16), 10, 6, 4, 5]),
  },
  'scores the extra rolls after a tenth strike again, unless they are strikes': {
    files: file(
      swap(walk, 'frame <= 10', 'frame <= 10 || (i + 1 < this.rolls.length && at(i) < 10)'),
    ),
    shownBy: scores(17, [...zeros(18), 10, 3, 4]),
  },
  'ends the tenth frame after a strike and one roll that is no strike': {
    files: file(
      swap(
        walk,
        '10 + at(i + 1) + at(i + 2)',
        '10 + at(i + 1) + (frame < 10 || at(i + 1) === 10 ? at(i + 2) : 0)',
      ),
    ),
    shownBy: scores(17, [...zeros(18), 10, 3, 4]),
  },
  'stops at the first frame without a pin': {
    files: file(swap(walk, 'frame <= 10', 'frame <= 10 && at(i) + at(i + 1) > 0')),
    shownBy: scores(10, [1, 2, 0, 0, 3, 4, ...zeros(14)]),
  },
  'keeps the rolls of every game in one list': {
    files: file(
      'const rolls: number[] = [];\n\n' +
        swap(walk, 'private rolls: number[] = [];', 'private rolls = rolls;'),
    ),
    shownBy: `import { Game } from '../src/game';

test('each game has its own score', () => {
  const first = new Game();
  for (let i = 0; i < 20; i++) first.roll(1);
  const second = new Game();
  for (let i = 0; i < 20; i++) second.roll(2);
  expect(second.score()).toBe(40);
});
`,
  },
};
