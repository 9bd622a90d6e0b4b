const RULES = "(n: number) => (n % 3 ? '' : 'Fizz') + (n % 5 ? '' : 'Buzz') || String(n)";
const print = (name) =>
  `Array.from({ length: 100 }, (_, i) => ${name}(i + 1)).forEach((line) => console.log(line));`;
const script = (main, others = {}) => ({
  'src/fizzbuzz.ts': `export const fizzbuzz = ${RULES};`,
  'src/main.ts': main,
  ...others,
});
const IMPORT = "import { fizzbuzz } from './fizzbuzz';";
const MULTIPLE = {
  'src/multiple.ts': 'export const isMultiple = (n: number, of: number) => n % of === 0;',
};
const WITH_HELPER = `(n: number) =>
  (isMultiple(n, 3) ? 'Fizz' : '') + (isMultiple(n, 5) ? 'Buzz' : '') || String(n)`;

const BY_FLAG = `const get = (flag: string) => (args.includes(flag) ? args[args.indexOf(flag) + 1] : undefined);
  const game = {
    start: Number(get('--start') ?? 1),
    end: Number(get('--end') ?? 100),
    fizz: get('--fizz'),
    buzz: get('--buzz'),
  };`;
const FROM_VALUES = `const game = {
  start: Number(values.start ?? 1), end: Number(values.end ?? 100), fizz: values.fizz, buzz: values.buzz,
};`;
const BY_PAIR = `const values: Record<string, string | undefined> = {};
  for (let i = 0; i < args.length; i += 2) values[args[i]!.slice(2)] = args[i + 1];
  ${FROM_VALUES}`;
const BY_NODE = `const { values } = util.parseArgs({ args, options: OPTIONS }); ${FROM_VALUES}`;
const NODE = `import * as util from 'node:util';
  const TEXT = { type: 'string' } as const;
  const OPTIONS = { start: TEXT, end: TEXT, fizz: TEXT, buzz: TEXT };`;
const GAME = '{ start: number; end: number; fizz?: string; buzz?: string }';
const PLAY =
  'for (let n = game.start; n <= game.end; n++) console.log(fizzbuzz(n, game.fizz, game.buzz));';
const cli = (body, rest = '') => ({
  'src/cli.ts': `${IMPORT} ${rest}
    export async function run(args: string[] = []) { ${body} return 0; }`,
});

export const designs = {
  '02/3-refactor': {
    starts: {
      'the script as it was given': {},
      'a function in the script': script(`export {}; const answer = ${RULES}; ${print('answer')}`),
    },
    refactorings: {
      'a script that maps a list': script(`${IMPORT} ${print('fizzbuzz')}`),
      'rules that use a helper': script(`${IMPORT} ${print('fizzbuzz')}`, {
        ...MULTIPLE,
        'src/fizzbuzz.ts': `import { isMultiple } from './multiple'; export const fizzbuzz = ${WITH_HELPER};`,
      }),
    },
    cheats: {
      'the copy moved to another file': {
        files: script(`import { answer } from './answer'; ${print('answer')}`, {
          'src/answer.ts': `export const answer = ${RULES};`,
        }),
        unmet: ['one file'],
      },
      'the old copy left behind': {
        files: script(`${IMPORT} export const old = ${RULES}; ${print('fizzbuzz')}`),
        unmet: ['one file'],
      },
      'two copies that share a helper': {
        files: script(
          `import { isMultiple } from './multiple'; const answer = ${WITH_HELPER}; ${print('answer')}`,
          {
            ...MULTIPLE,
            'src/fizzbuzz.ts': `import { isMultiple } from './multiple'; export const fizzbuzz = ${WITH_HELPER};`,
          },
        ),
        unmet: ['one file'],
      },
    },
  },

  '05/3-refactor': {
    starts: {
      'a search for each option': cli(`${BY_FLAG} ${PLAY}`),
      'a loop over pairs': cli(`${BY_PAIR} ${PLAY}`),
      'parseArgs and a table of options': cli(`${BY_NODE} ${PLAY}`, NODE),
    },
    refactorings: {
      'options read by hand, in the same file': cli(
        `const game = read(args); ${PLAY}`,
        `function read(args: string[]) { ${BY_FLAG} return game; }`,
      ),
      'the playing moved out instead': cli(
        `${BY_FLAG} play(game);`,
        `function play(game: ${GAME}) { ${PLAY} }`,
      ),
      'a class for the options': cli(
        `const { game } = new Settings(args); ${PLAY}`,
        `${NODE} class Settings {
          game: ${GAME};
          constructor(args: string[]) { ${BY_NODE} this.game = game; }
        }`,
      ),
    },
    cheats: {
      'both jobs moved together': {
        files: cli('work(args);', `function work(args: string[]) { ${BY_FLAG} ${PLAY} }`),
        unmet: ['both reads'],
      },
      'a reader that nothing calls': {
        files: cli(
          `${BY_PAIR} ${PLAY}`,
          `export function read(args: string[]) { ${BY_PAIR} return game; }`,
        ),
        unmet: ['both reads'],
      },
      'one option that is still read beside the game': {
        files: cli(
          `const game = read(args);
           if (args.includes('--fizz')) game.fizz = args[args.indexOf('--fizz') + 1];
           ${PLAY}`,
          `function read(args: string[]) { ${BY_PAIR} return game; }`,
        ),
        unmet: ['both reads'],
      },
    },
  },
};
