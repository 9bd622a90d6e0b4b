import { unmetGoals } from '../support/goals';

describe('step 02', () => {
  const ONCE = 'The rules are in one file, and src/main.ts has no copy of them';
  const RULES = "(n: number) => (n % 3 ? '' : 'Fizz') + (n % 5 ? '' : 'Buzz') || String(n)";
  const script = (name: string) => ({
    'src/fizzbuzz.ts': `export const fizzbuzz = ${RULES};`,
    'src/main.ts': `import { ${name} } from './${name}';
      Array.from({ length: 100 }, (_, i) => ${name}(i + 1)).forEach((line) => console.log(line));`,
  });

  it.each([
    ['a script that maps a list', script('fizzbuzz'), []],
    [
      'the copy moved to another file',
      { ...script('answer'), 'src/answer.ts': `export const answer = ${RULES};` },
      [ONCE],
    ],
  ])('judges %s', async (_, design, unmet) => {
    expect(await unmetGoals('fizzbuzz-cli', 2, design)).toEqual(unmet);
  });
});

describe('step 05', () => {
  const APART = 'No function both reads the arguments and plays the game';
  const READ = `const get = (flag: string) => (args.includes(flag) ? args[args.indexOf(flag) + 1] : undefined);
    const game = {
      start: Number(get('--start') ?? 1),
      end: Number(get('--end') ?? 100),
      fizz: get('--fizz'),
      buzz: get('--buzz'),
    };`;
  const PLAY =
    'for (let n = game.start; n <= game.end; n++) console.log(fizzbuzz(n, game.fizz, game.buzz));';
  const cli = (body: string, rest: string) => ({
    'src/fizzbuzz.ts': `export const fizzbuzz = (n: number, fizz = 'Fizz', buzz = 'Buzz') =>
      (n % 3 ? '' : fizz) + (n % 5 ? '' : buzz) || String(n);`,
    'src/main.ts': `import { run } from './cli';
      run(process.argv.slice(2)).then((code) => (process.exitCode = code));`,
    'src/cli.ts': `import { fizzbuzz } from './fizzbuzz';
      export async function run(args: string[] = []) { ${body} return 0; }
      ${rest}`,
  });

  it.each([
    [
      'options read by hand, in the same file',
      cli(
        `const game = read(args); ${PLAY}`,
        `function read(args: string[]) { ${READ} return game; }`,
      ),
      [],
    ],
    [
      'the playing moved out instead',
      cli(
        `${READ} play(game);`,
        `function play(game: { start: number; end: number; fizz?: string; buzz?: string }) { ${PLAY} }`,
      ),
      [],
    ],
    [
      'both jobs moved together',
      cli('work(args);', `function work(args: string[]) { ${READ} ${PLAY} }`),
      [APART],
    ],
  ])('judges %s', async (_, design, unmet) => {
    expect(await unmetGoals('fizzbuzz-cli', 5, design)).toEqual(unmet);
  });
});
