// Right and plausibly wrong solutions of FizzBuzz, written from its statement alone.

function swap(source: string, piece: string, replacement: string): string {
  if (!source.includes(piece)) throw new Error(`Not in the solution: ${piece}`);
  return source.replace(piece, () => replacement);
}

const file = (source: string) => ({ 'src/fizz-buzz.ts': source });

const loop = `export class FizzBuzz {
  generate(): string[] {
    const answers: string[] = [];
    for (let n = 1; n <= 100; n++) answers.push(say(n));
    return answers;
  }
}

function say(n: number): string {
  if (n % 15 === 0) return 'FizzBuzz';
  if (n % 3 === 0) return 'Fizz';
  if (n % 5 === 0) return 'Buzz';
  return String(n);
}
`;

const cycle = `const CYCLE = ',,Fizz,,Buzz,Fizz,,,Fizz,Buzz,,Fizz,,,FizzBuzz'.split(',');

export class FizzBuzz {
  generate(): string[] {
    return Array.from({ length: 100 }, (_, i) => CYCLE[i % 15] || String(i + 1));
  }
}
`;

const sieve = `export class FizzBuzz {
  generate(): string[] {
    const answers = Array.from({ length: 100 }, (_, i) => String(i + 1));
    for (let n = 3; n <= 100; n += 3) answers[n - 1] = 'Fizz';
    for (let n = 5; n <= 100; n += 5) answers[n - 1] = 'Buzz';
    for (let n = 15; n <= 100; n += 15) answers[n - 1] = 'FizzBuzz';
    return answers;
  }
}
`;

export const right = {
  'a loop and a chain of ifs': file(loop),
  'a cycle of fifteen words': file(cycle),
  'a sieve that overwrites the numbers': file(sieve),
  'rules in a second file, with optional parameters': {
    'src/rules.ts': `export const RULES = [
  { divisor: 3, word: 'Fizz' },
  { divisor: 5, word: 'Buzz' },
];
`,
    ...file(`import { RULES } from './rules';

export class FizzBuzz {
  constructor(private readonly rules = RULES) {}

  generate(length = 100): string[] {
    return Array.from({ length }, (_, i) => this.say(i + 1));
  }

  say(n: number): string {
    const words = this.rules.filter((rule) => n % rule.divisor === 0).map((rule) => rule.word);
    return words.join('') || String(n);
  }
}
`),
  },
  'one frozen list, made once by a generator': file(`function* count(): Generator<string> {
  for (let n = 1, fizz = 1, buzz = 1; n <= 100; n++, fizz++, buzz++) {
    if (fizz === 3) fizz = 0;
    if (buzz === 5) buzz = 0;
    yield (fizz ? '' : 'Fizz') + (buzz ? '' : 'Buzz') || n.toString();
  }
}

const ANSWERS = Object.freeze([...count()]);

export class FizzBuzz {
  generate = (): readonly string[] => ANSWERS;
}
`),
};

const shows = (name: string, body: string) => `import { FizzBuzz } from '../src/fizz-buzz';

test('${name}', () => {
  ${body}
});
`;

const says = (n: number, answer: string) =>
  shows(
    `says ${answer} for ${n}`,
    `expect(new FizzBuzz().generate()[${n - 1}]).toBe('${answer}');`,
  );

const hundred = shows(
  'gives a hundred answers',
  'expect(new FizzBuzz().generate()).toHaveLength(100);',
);

const both = "  if (n % 15 === 0) return 'FizzBuzz';\n";

export const wrong = {
  'stops at 99': { files: file(swap(loop, 'n <= 100', 'n < 100')), shownBy: hundred },
  'goes on to 101': { files: file(swap(cycle, 'length: 100', 'length: 101')), shownBy: hundred },
  'counts from 0 to 99': {
    files: file(swap(loop, 'n = 1; n <= 100', 'n = 0; n < 100')),
    shownBy: says(1, '1'),
  },
  'leaves 100 as a number': {
    files: file(swap(sieve, 'n = 5; n <= 100', 'n = 5; n < 100')),
    shownBy: says(100, 'Buzz'),
  },
  'asks about 3 and 5 before it asks about both': {
    files: file(swap(swap(loop, both, ''), '  return String(n);', both + '  return String(n);')),
    shownBy: says(15, 'FizzBuzz'),
  },
  'says FizzBuzz for 15 alone': {
    files: file(swap(loop, 'n % 15 === 0', 'n === 15')),
    shownBy: says(30, 'FizzBuzz'),
  },
  'says FizzBuzz only when the number ends in 5': {
    files: file(swap(loop, 'n % 15 === 0', 'n % 3 === 0 && n % 10 === 5')),
    shownBy: says(60, 'FizzBuzz'),
  },
  'spells it Fizzbuzz': {
    files: file(swap(loop, "'FizzBuzz'", "'Fizzbuzz'")),
    shownBy: says(15, 'FizzBuzz'),
  },
  'knows only the multiples of 5 in the example': {
    files: file(swap(loop, 'n % 5 === 0', 'n === 5 || n === 10')),
    shownBy: says(20, 'Buzz'),
  },
  'says Buzz for any number with a 5 in it': {
    files: file(swap(loop, 'n % 5 === 0', "n % 5 === 0 || String(n).includes('5')")),
    shownBy: says(52, '52'),
  },
  'knows a multiple of 3 by digits that add up to 3, 6 or 9': {
    files: file(swap(loop, 'n % 3 === 0', '[3, 6, 9].includes(Math.floor(n / 10) + (n % 10))')),
    shownBy: says(39, 'Fizz'),
  },
  'repeats the numbers along with the cycle of words': {
    files: file(swap(cycle, 'String(i + 1)', 'String((i % 15) + 1)')),
    shownBy: says(16, '16'),
  },
  'leaves the numbers as numbers': {
    files: file(swap(swap(loop, 'number): string', 'number): any'), 'String(n)', 'n')),
    shownBy: says(2, '2'),
  },
  'adds to one list that every instance shares': {
    files: file(
      'const answers: string[] = [];\n\n' + swap(loop, '    const answers: string[] = [];\n', ''),
    ),
    shownBy: shows(
      'a second FizzBuzz gives a hundred answers too',
      `new FizzBuzz().generate();
  expect(new FizzBuzz().generate()).toHaveLength(100);`,
    ),
  },
};
