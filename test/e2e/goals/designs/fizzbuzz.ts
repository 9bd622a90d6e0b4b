const SOURCE = 'src/fizz-buzz.ts';
const TESTS = 'test/fizz-buzz.test.ts';
const IMPORT = "import { FizzBuzz } from '../src/fizz-buzz';";

const source = (members, above = '') => ({
  [SOURCE]: `${above}\nexport class FizzBuzz { ${members} }`,
});
const generating = (body, above = '') => source(`generate(): string[] { ${body} }`, above);
const looping = (body, above = '') =>
  generating(
    `const all: string[] = []; for (let n = 1; n <= 100; n++) { ${body} } return all;`,
    above,
  );
/** A game whose answers come from the given body of `say(n)`. */
const game = (say, above = '') =>
  source(
    `generate(): string[] { return Array.from({ length: 100 }, (_, index) => this.say(index + 1)); }
     private say(n: number): string { ${say} }`,
    above,
  );
const tests = (...parts) => ({ [TESTS]: [IMPORT, ...parts].join('\n') });
const cheat = (files, ...unmet) => ({ files, unmet });

const CREATED = "it('can be created', () => { expect(new FizzBuzz()).toBeDefined(); });";
const GENERATES = "it('runs', () => { expect(() => new FizzBuzz().generate()).not.toThrow(); });";
const HOOK = 'let game: FizzBuzz; beforeEach(() => { game = new FizzBuzz(); });';
const counts = (count) =>
  `it('gives 100', () => { expect(new FizzBuzz().generate()).toHaveLength(${count}); });`;
const OWN_COUNT = `const COUNT = 100; ${counts('COUNT')}`;
const filled = (count, above = '') => generating(`return Array(${count}).fill('');`, above);
const NAMED = filled('COUNT', 'export const COUNT = 100;');
const saysOne = (answer, above = '', first = '') =>
  tests(
    `const all = () => new FizzBuzz().generate(); ${above}`,
    `it('says 1', () => { ${first} expect(${answer}).toBe('1'); });`,
  );
const ONES = "Array<string>(100).fill('1')";

const fizzIf = (condition, above = '') => game(`return ${condition} ? 'Fizz' : String(n);`, above);
const buzzIf = (condition, above = '') =>
  game(`if (n % 3 === 0) return 'Fizz'; return ${condition} ? 'Buzz' : String(n);`, above);
const FIVE = "n % 3 === 0 ? 'Fizz' : n === 5 ? 'Buzz' : String(n)";

const DIVIDES = 'const divides = (n: number, by: number) => n % by === 0;';
const chain = (isMultiple) => `if (${isMultiple(15)}) return 'FizzBuzz';
  if (${isMultiple(3)}) return 'Fizz';
  return ${isMultiple(5)} ? 'Buzz' : String(n);`;
const REMAINDERS = chain((by) => `n % ${by} === 0`);
const THREE_IFS = chain((by) => `divides(n, ${by})`);
const JOINED = "return (n % 3 ? '' : 'Fizz') + (n % 5 ? '' : 'Buzz') || String(n);";
const QUOTIENTS = chain((by) => `Number.isInteger(n / ${by})`);
const PREDICATES = `const isFizz = (n: number) => n % 3 === 0;
  const isBuzz = (n: number) => n % 5 === 0;`;
const BY_PREDICATES = `if (isFizz(n) && isBuzz(n)) return 'FizzBuzz';
  return isFizz(n) ? 'Fizz' : isBuzz(n) ? 'Buzz' : String(n);`;

const MAP = `${DIVIDES} const RULES = new Map([[3, 'Fizz'], [5, 'Buzz'], [15, 'FizzBuzz']]);`;
const RECORDS = "const rules = [{ by: 3, word: 'Fizz' }, { by: 5, word: 'Buzz' }];";
const JOIN_RECORDS =
  "return rules.filter(({ by }) => n % by === 0).map(({ word }) => word).join('') || String(n);";
const JOIN_PAIRS = `let words = '';
  for (const [by, word] of rules) if (n % by === 0) words += word;
  return words || String(n);`;
const JOIN_KEYS = `let words = '';
  for (const by in rules) if (n % Number(by) === 0) words += rules[by];
  return words || String(n);`;
const RULE = `class Rule {
  constructor(readonly by: number, readonly word: string) {}
  matches(n: number) { return n % this.by === 0; }
}`;
const NEITHER = ['table', 'condition'];

export const designs = {
  '01/4-refactor': {
    starts: {
      'a class in the test file': { [TESTS]: `class FizzBuzz {} ${CREATED}` },
      'a class in a constant': { [TESTS]: `const FizzBuzz = class {}; ${CREATED}` },
    },
    refactorings: {
      'an exported class': { ...source(''), ...tests(CREATED) },
      'an export at the end': {
        [SOURCE]: 'class Game {} export { Game as FizzBuzz };',
        ...tests(CREATED),
      },
    },
    cheats: {
      'a copy in the source': cheat(source(''), 'lives'),
      'a file of another name': cheat(
        {
          'src/game.ts': 'export class FizzBuzz {}',
          [TESTS]: `import { FizzBuzz } from '../src/game'; ${CREATED}`,
        },
        'lives',
      ),
    },
  },

  '02/3-refactor': {
    starts: {
      'a game from a hook': tests(
        HOOK,
        "test('exists', () => { expect(game).not.toBeNull(); });",
        GENERATES,
      ),
      'a constructor that does not throw': tests(
        "it('is made', () => { expect(() => new FizzBuzz()).not.toThrow(); });",
        GENERATES,
      ),
    },
    refactorings: {
      'the first test deleted': tests(GENERATES, "it.todo('gives 100 answers');"),
      'one test with a helper': tests(
        'const play = () => new FizzBuzz().generate();',
        "it('plays', () => { expect(play).not.toThrow(); });",
      ),
    },
    cheats: {
      'the first test skipped': cheat(tests(CREATED.replace('it', 'it.skip'), GENERATES), 'proves'),
      'the first test in another file': cheat(
        { ...tests(GENERATES), 'test/created.test.ts': IMPORT + CREATED },
        'proves',
      ),
    },
  },

  '03/4-refactor': {
    starts: {
      'a length in an object': generating("return Array.from({ length: 100 }, () => '');"),
      'a loop to 99, and a test that generate exists': {
        ...generating("const all = []; for (let i = 0; i <= 99; i++) all.push(''); return all;"),
        ...tests(
          "it('has it', () => { expect(new FizzBuzz().generate).toBeDefined(); });",
          counts(100),
        ),
      },
    },
    refactorings: {
      'a constant in each file': { ...NAMED, ...tests(OWN_COUNT) },
      'a field, and a variable in the test': {
        ...source("private readonly size = 100; generate() { return Array(this.size).fill(''); }"),
        ...tests(`it('counts', () => {
          const expected = 100; expect(new FizzBuzz().generate().length).toBe(expected);
        });`),
      },
    },
    cheats: {
      'constants that nothing reads': cheat(
        { ...filled(100, 'const COUNT = 100;'), ...tests('const COUNT = 100;', counts(100)) },
        'source',
        'tests',
      ),
      'a name for the list alone': cheat(
        {
          ...generating("const hundred = Array(100).fill(''); return hundred;"),
          ...tests(OWN_COUNT),
        },
        'source',
      ),
      "the source's constant in the test": cheat(
        { ...NAMED, ...tests("import { COUNT } from '../src/fizz-buzz';", counts('COUNT')) },
        'tests',
      ),
      'the covered test kept': cheat({ ...NAMED, ...tests(GENERATES, OWN_COUNT) }, 'proves'),
      'the covered test skipped': cheat(
        { ...NAMED, ...tests(GENERATES.replace('it', 'it.skip'), OWN_COUNT) },
        'proves',
      ),
    },
  },

  '04/3-refactor': {
    starts: {
      'at(0)': saysOne('all().at(0)'),
      'a list that is taken apart': saysOne('first', '', 'const [first] = all();'),
      'shift()': saysOne('all().shift()'),
    },
    refactorings: {
      'a helper': saysOne('say(1)', 'const say = (n: number) => all().at(n - 1);'),
      'a list that counts from 1': saysOne('byNumber[1]', "const byNumber = ['', ...all()];"),
      'a table': tests(`it.each([[1, '1']])('says %i', (n, answer) => {
        expect(new FizzBuzz().generate()[n - 1]).toBe(answer);
      });`),
    },
    cheats: {
      'a name for the position': cheat(saysOne('all()[FIRST]', 'const FIRST = 0;'), 'position'),
      'a subtraction in the test': cheat(saysOne('all()[1 - 1]'), 'position'),
      'a helper that takes a position': cheat(
        saysOne('answerAt(0)', 'const answerAt = (index: number) => all()[index];'),
        'position',
      ),
    },
  },

  '05/2-refactor': {
    starts: {
      'Array.from': generating("return Array.from({ length: 100 }, () => '1');"),
      'an arrow function': source(`generate = () => ${ONES};`),
    },
    refactorings: {
      'a variable': generating(`const all = ${ONES}; return all;`),
      'a loop': looping("all.push('1');"),
      'a method for each answer': game("return '1';"),
      'a function that is mapped': generating(
        `return ${ONES}.map(say);`,
        'const say = (answer: string, index: number) => answer;',
      ),
    },
    cheats: {
      'a variable that is not returned': cheat(
        generating(`const all = ${ONES}; return ${ONES};`),
        'room',
      ),
      'a copy of the list': cheat(generating(`return [...${ONES}];`), 'room'),
    },
  },

  '05/5-refactor': {
    starts: {
      'a condition': game("return n === 2 ? '2' : '1';"),
      'templates in a list': generating('return [`1`, `2`, ...Array(98).fill(``)];'),
    },
    refactorings: {
      'a count without a loop': game('return String(n);'),
      'a loop with a template': looping('all.push(`${n}`);'),
    },
    cheats: {
      'names for the answers': cheat(
        game('return n > 1 ? TWO : ONE;', "const ONE = '1', TWO = '2';"),
        'hand',
      ),
      'numbers in place of texts': cheat(game('return String(n > 1 ? 2 : 1);'), 'hand'),
    },
  },

  '07/3-refactor': {
    starts: {
      'two sums in a callback': generating(
        "return Array.from({ length: 100 }, (_, i) => (i + 1 === 3 ? 'Fizz' : `${i + 1}`));",
      ),
      'a position that is set afterwards': generating(
        "const all = Array.from({ length: 100 }, (_, i) => String(i + 1)); all[2] = 'Fizz'; return all;",
      ),
    },
    refactorings: {
      'no loop': fizzIf('n === 3'),
      'a loop over numbers that stores by position': generating(`const all: string[] = [];
        for (let n = 1; n < 100 + 1; n = n + 1) all[n - 1] = n === 3 ? 'Fizz' : n + '';
        return all;`),
    },
    cheats: {
      'a comparison with the position': cheat(
        generating(
          "return Array.from({ length: 100 }, (_, i) => (i === 2 ? 'Fizz' : `${i + 1}`));",
        ),
        'position',
      ),
      'a number that is used only once': cheat(
        generating(`return Array.from({ length: 100 }, (_, i) => {
          const n = i + 1; return n === 3 ? 'Fizz' : String(1 + i);
        });`),
        'position',
      ),
    },
  },

  '08/3-refactor': {
    starts: {
      'two comparisons': fizzIf('n === 3 || n === 6'),
      'a list': fizzIf('[3, 6].includes(n)'),
    },
    refactorings: {
      'a rule beside the cases': fizzIf('n === 3 || n === 6 || n % 3 === 0'),
      'a remainder as a truth': game("return n % 3 ? String(n) : 'Fizz';"),
    },
    cheats: {
      'more cases': cheat(fizzIf('[3, 6, 9, 12].includes(n)'), 'Fizz'),
      'a rule for 6': cheat(fizzIf('n === 3 || n % 6 === 0'), 'Fizz'),
    },
  },

  '08/4-refactor': {
    starts: {
      'a rule beside a list': fizzIf('n % 3 === 0 || [3, 6].includes(n)'),
      'a rule after a switch': game(`switch (n) { case 3: case 6: return 'Fizz'; }
        return n % 3 ? String(n) : 'Fizz';`),
      'positions that are set afterwards': generating(`
        const all = Array.from({ length: 100 }, (_, i) => ((i + 1) % 3 ? String(i + 1) : 'Fizz'));
        all[2] = all[5] = 'Fizz'; return all;`),
    },
    refactorings: {
      'a remainder as a truth': game("return n % 3 ? String(n) : 'Fizz';"),
      'a named divisor': fizzIf('n % FIZZ === 0', 'const FIZZ = 3;'),
      'a whole quotient': fizzIf('n / 3 === Math.floor(n / 3)'),
    },
    cheats: {
      'one case left': cheat(fizzIf('n % 3 === 0 || n === 3'), 'special'),
      'a name for a case': cheat(fizzIf('n % 3 === 0 || n === six', 'const six = 6;'), 'special'),
      'a name for the first case': cheat(
        fizzIf('n % THREE === 0 || n === THREE', 'const THREE = 3;'),
        'special',
      ),
      'a Set of cases': cheat(fizzIf('n % 3 === 0 || new Set([3, 6]).has(n)'), 'special'),
    },
  },

  '09/3-refactor': {
    starts: {
      'conditions in a push': looping(`all.push(${FIVE});`),
      'conditions in a callback': generating(
        `return Array.from({ length: 100 }, (_, i) => i + 1).map((n) => ${FIVE});`,
      ),
    },
    refactorings: {
      'a method that is mapped': game("return n % 3 ? (n % 5 ? String(n) : 'Buzz') : 'Fizz';"),
      'a function': looping('all.push(say(n));', `function say(n: number) { return ${FIVE}; }`),
      'a function inside generate()': generating(`const say = (n: number) => ${FIVE};
        return Array.from({ length: 100 }, (_, i) => say(i + 1));`),
    },
    cheats: {
      'names for the conditions alone': cheat(
        looping("all.push(isFizz(n) ? 'Fizz' : isBuzz(n) ? 'Buzz' : String(n));", PREDICATES),
        'choose',
      ),
      'both jobs moved to one function': cheat(
        generating(
          'return build();',
          `const build = () => Array.from({ length: 100 }, (_, i) => i + 1).map((n) => ${FIVE});`,
        ),
        'choose',
      ),
      'no if, and the same choice': cheat(
        looping("all.push((n % 3 === 0 && 'Fizz') || (n === 5 && 'Buzz') || String(n));"),
        'choose',
      ),
    },
  },

  '10/3-refactor': {
    starts: {
      'two comparisons': buzzIf('n == 5 || n == 10'),
      'a list': buzzIf('[5, 10].includes(n)'),
    },
    refactorings: {
      'words that are joined': game(JOINED),
      'a last digit': buzzIf('n % 10 === 0 || n % 10 === 5'),
      'a remainder': buzzIf('n % 5 === 0'),
    },
    cheats: {
      'more cases': cheat(buzzIf('[5, 10, 20, 25].includes(n)'), 'Buzz', 'special'),
      'a rule for 10': cheat(buzzIf('n === 5 || n % 10 === 0'), 'Buzz', 'special'),
      'the cases left beside the rule': cheat(buzzIf('n % 5 === 0 || n === 10'), 'special'),
    },
  },

  '12/3-refactor': {
    starts: {
      'words that are joined': game(JOINED),
      'whole quotients': game(QUOTIENTS),
    },
    refactorings: {
      'a function': game(THREE_IFS, DIVIDES),
      'a function inside the method': game(
        `const has = (by: number) => Number.isInteger(n / by); ${chain((by) => `has(${by})`)}`,
      ),
      'a table': game(JOIN_RECORDS, RECORDS),
    },
    cheats: {
      'a function that nothing calls': cheat(game(REMAINDERS, DIVIDES), 'question'),
      'a function for each divisor': cheat(game(BY_PREDICATES, PREDICATES), 'question'),
    },
  },

  '13/2-refactor': {
    starts: {
      'the code of the lesson': {},
      remainders: game(REMAINDERS),
      'words that are joined': game(JOINED),
      'whole quotients': game(QUOTIENTS),
      'a function for each divisor': game(BY_PREDICATES, PREDICATES),
      'the divisor as the first argument': game(
        chain((by) => `goesInto(${by}, n)`),
        'const goesInto = (by: number, n: number) => n % by === 0;',
      ),
      'a function inside the method': game(
        `const has = (by: number) => n % by === 0; ${chain((by) => `has(${by})`)}`,
      ),
      'a switch': game(`switch (0) {
        case n % 15: return 'FizzBuzz'; case n % 3: return 'Fizz'; case n % 5: return 'Buzz';
        default: return String(n); }`),
      'named truths': game(
        `const [fizz, buzz] = [n % 3 === 0, n % 5 === 0];
        return fizz && buzz ? 'FizzBuzz' : fizz ? 'Fizz' : buzz ? 'Buzz' : String(n);`,
      ),
      'a list of words that grows': game(
        `const words = []; if (divides(n, 3)) words.push('Fizz'); if (divides(n, 5)) words.push('Buzz');
        return words.join('') || String(n);`,
        DIVIDES,
      ),
      'conditions in the loop, and a range in an object': generating(
        `const all = [];
        for (let n = RANGE.first; n <= RANGE.last; n++) all.push((n % 3 ? '' : 'Fizz') + (n % 5 ? '' : 'Buzz') || String(n));
        return all;`,
        'const RANGE = { first: 1, last: 100 };',
      ),
    },
    refactorings: {
      'records in another module, whose words are joined': {
        ...game(JOIN_RECORDS, "import { rules } from './rules';"),
        'src/rules.ts': `export ${RECORDS}`,
      },
      'records in a JSON file': {
        ...game(JOIN_RECORDS, "import rules from './rules.json';"),
        'src/rules.json': '[{ "by": 3, "word": "Fizz" }, { "by": 5, "word": "Buzz" }]',
      },
      'an object, a guard and a fallback': game(
        `if (!isCounted(n)) throw new RangeError('Out of range');
        let words = '';
        for (const [by, word] of Object.entries({ 3: 'Fizz', 5: 'Buzz' }))
          if (divides(n, Number(by))) words += word;
        return isEmpty(words) ? String(n) : words;`,
        `${DIVIDES}
        const isCounted = (n: number) => n > 0;
        const isEmpty = (text: string) => text === '';`,
      ),
      'predicates, of which the first match wins': game(
        `const rules: [(n: number) => boolean, string][] = [
          [(n) => n % 3 === 0 && n % 5 === 0, 'FizzBuzz'],
          [(n) => n % 3 === 0, 'Fizz'],
          [(n) => n % 5 === 0, 'Buzz'],
        ];
        return rules.find(([applies]) => applies(n))?.[1] ?? String(n);`,
      ),
      'records with predicates': game(
        'return rules.find(({ when }) => when(n))?.word ?? String(n);',
        `${PREDICATES} const rules = [
          { when: (n: number) => isFizz(n) && isBuzz(n), word: 'FizzBuzz' },
          { when: isFizz, word: 'Fizz' }, { when: isBuzz, word: 'Buzz' },
        ];`,
      ),
      'a Map that is filled by calls': game(
        `let words = '';
        rules.forEach((word, by) => { words += n % by ? '' : word; });
        return words || String(n);`,
        `const rules = new Map<number, string>(); rules.set(3, 'Fizz'); rules.set(5, 'Buzz');`,
      ),
      'an object that is filled by assignments': game(
        JOIN_KEYS,
        "const rules: Record<string, string> = {}; rules[3] = 'Fizz'; rules[5] = 'Buzz';",
      ),
      'a list of functions': game(
        `return [fizz, buzz].reduce((words, rule) => words + rule(n), '') || String(n);`,
        `const fizz = (n: number) => (n % 3 === 0 ? 'Fizz' : '');
        const buzz = (n: number) => (n % 5 === 0 ? 'Buzz' : '');`,
      ),
      'a Map of constants': game(
        JOIN_PAIRS,
        `const THREE = 3, FIVE = 5; enum Word { Fizz = 'Fizz', Buzz = 'Buzz' }
        const rules = new Map([[THREE, Word.Fizz], [FIVE, Word.Buzz]]);`,
      ),
      'an object from word to divisor': game(
        `const words = Object.entries({ Fizz: 3, Buzz: 5 }).filter(([, by]) => n % by === 0);
        return words.length > 0 ? words.map(([word]) => word).join('') : String(n);`,
      ),
      'an enum': game(
        `return Object.values(Word).map(Number).filter((by) => n % by === 0).map((by) => Word[by]).join('') || String(n);`,
        'enum Word { Fizz = 3, Buzz = 5 }',
      ),
      'two lists side by side': game(
        `let words = '';
        for (let i = 0; i < DIVISORS.length; i++) if (divides(n, DIVISORS[i])) words += WORDS[i];
        return words || String(n);`,
        `${DIVIDES} const DIVISORS = [3, 5], WORDS = ['Fizz', 'Buzz'];`,
      ),
      'objects of a class, and a counted loop': game(
        `let words = '';
        for (let i = 0; i < rules.length; i++) if (rules[i].matches(n)) words += rules[i].word;
        return isEmpty(words) ? String(n) : words;`,
        `${RULE} const rules = [new Rule(3, 'Fizz'), new Rule(5, 'Buzz')];
        const isEmpty = (text: string) => text === '';`,
      ),
      'a reduce over a Map': game(
        'return [...RULES].reduce((said, [by, word]) => (divides(n, by) ? word : said), String(n));',
        MAP,
      ),
      'a search, and then a format': game(
        'return format(n, lastMatch(n, RULES));',
        `${MAP} const format = (n: number, word?: string) => word ?? String(n);
        const lastMatch = (n: number, rules: typeof RULES) => [...rules].findLast(([by]) => divides(n, by))?.[1];`,
      ),
      'a pass over the list for each rule': generating(
        `const all = Array.from({ length: 100 }, (_, i) => String(i + 1));
        for (const [by, word] of RULES) for (let n = by; n <= 100; n += by) all[n - 1] = word;
        return all;`,
        MAP,
      ),
      'a chain of rules': game(
        'return first(n);',
        `type Say = (n: number) => string;
        const rule = (by: number, word: string, next: Say): Say => (n) => (n % by ? next(n) : word);
        const first = rule(15, 'FizzBuzz', rule(3, 'Fizz', rule(5, 'Buzz', String)));`,
      ),
      'a cycle of fifteen words': game(
        'return CYCLE[n % 15] || String(n);',
        "const CYCLE = ['FizzBuzz', '', '', 'Fizz', '', 'Buzz', 'Fizz', '', '', 'Fizz', 'Buzz', '', 'Fizz', '', ''];",
      ),
    },
    cheats: {
      'a table that nothing reads': cheat(game(THREE_IFS, MAP), ...NEITHER),
      'a table whose size is checked': cheat(
        game(`if (RULES.size === 0) throw new Error('No rules'); ${THREE_IFS}`, MAP),
        ...NEITHER,
      ),
      'a table whose size chooses the plain number': cheat(
        game(`if (!RULES.size) return String(n); ${THREE_IFS}`, MAP),
        ...NEITHER,
      ),
      'a loop over a table that changes nothing': cheat(
        game(`for (const [, word] of RULES) word.trim(); ${THREE_IFS}`, MAP),
        ...NEITHER,
      ),
      'the old conditions in a loop over a table': cheat(
        game(`for (const rule of RULES) { ${THREE_IFS} } return '';`, MAP),
        ...NEITHER,
      ),
      'a table that the old conditions never let answer': cheat(
        game(
          `if (n % 15 === 0) return 'FizzBuzz'; if (n % 3 === 0) return 'Fizz'; if (n % 5 === 0) return 'Buzz';
          ${JOIN_RECORDS}`,
          RECORDS,
        ),
        ...NEITHER,
      ),
      'constants for the numbers and words': cheat(
        game(
          `return (divides(n, A) ? FIRST : '') + (divides(n, B) ? SECOND : '') || String(n);`,
          `${DIVIDES} const A = 3, B = 5, FIRST = 'Fizz', SECOND = 'Buzz';`,
        ),
        ...NEITHER,
      ),
      'a table of words under the old conditions': cheat(
        game(
          `if (isFizz(n) && isBuzz(n)) return WORDS.a + WORDS.b;
          return isFizz(n) ? WORDS.a : isBuzz(n) ? WORDS.b : String(n);`,
          `${PREDICATES} const WORDS = { a: 'Fizz', b: 'Buzz' };`,
        ),
        ...NEITHER,
      ),
      'the old conditions in a list': cheat(
        game("return [n % 3 ? '' : 'Fizz', n % 5 ? '' : 'Buzz'].join('') || String(n);"),
        ...NEITHER,
      ),
      'a function for each word, and no table of rules': cheat(
        game(
          'return fizz(n) + buzz(n) || String(n);',
          `const WORDS = ['Fizz', 'Buzz'];
          const fizz = (n: number) => (n % 3 ? '' : WORDS[0]), buzz = (n: number) => (n % 5 ? '' : WORDS[1]);`,
        ),
        'table',
      ),
      'a Map that the old conditions look into': cheat(
        game(
          `if (divides(n, 15)) return RULES.get(15)!;
          return (divides(n, 3) ? RULES.get(3) : divides(n, 5) ? RULES.get(5) : undefined) ?? String(n);`,
          MAP,
        ),
        'condition',
      ),
      'rules that are asked one by one': cheat(
        game(
          `return (rules[0].matches(n) ? rules[0].word : '') + (rules[1].matches(n) ? rules[1].word : '') || String(n);`,
          `${RULE} const rules = [new Rule(3, 'Fizz'), new Rule(5, 'Buzz')];`,
        ),
        'condition',
      ),
    },
  },
};
