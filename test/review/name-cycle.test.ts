import { findCycles } from '../../src/review/cycles';
import { runsOf, type Save } from '../support/history';

const IMPORT = "import { say } from '../src/say';\n";
const says = (n, word) => `it('says ${word} for ${n}', () => expect(say(${n})).toBe('${word}'));\n`;
const [ONE, TWO, THREE] = [says(1, '1'), says(2, '2'), says(3, 'Fizz')];
const EXISTS = "it('exists', () => expect(new Game()).toBeDefined());\n";
const TODO = "describe('later', () => { it.todo('says Fizz and Buzz'); });\n";

const say = (answer) => `export function say(n: number) { return ${answer}; }\n`;
const [FAKE, PLAIN, FIZZ] = [say("'1'"), say('String(n)'), say("n % 3 ? String(n) : 'Fizz'")];
const WHOLE = say("(n % 3 ? '' : 'Fizz') + (n % 5 ? '' : 'Buzz') || String(n)");

const source = (text) => ({ 'src/say.ts': text });
const alone = (text) => ({ 'test/say.test.ts': text });
const tests = (...parts) => alone(IMPORT + parts.join(''));
const both = (text, ...parts) => ({ ...source(text), ...tests(...parts) });

const red = (files, more = {}): Save => ['red', files, more];
const amber = (files): Save => ['amber', files];
const green = (files, more = {}): Save => ['green', files, more];

const cyclesOf = (saves) => findCycles({ runs: runsOf(saves) });
const namesOf = (saves) =>
  cyclesOf(saves)
    .map(({ name }) => name)
    .join(' ');
const START = green(both(PLAIN, ONE, TWO));
const afterStart = (saves) =>
  namesOf([START, ...saves])
    .split(' ')
    .slice(1)
    .join(' ');

describe('from an empty folder', () => {
  const moved = alone(`import { Game } from '../src/say';\n${EXISTS}`);
  const inline = (answer) => `const say = (n) => ${answer};\n`;

  it.each([
    [
      'a red first commit with code that was given',
      'starting-point',
      [red(both(PLAIN, THREE), { isRoot: true }), green(source(FIZZ))],
    ],
    [
      'a fake, then rules as a default',
      'test-with-code code-without-test',
      [
        green(both(say("n ? '1' : '?'"), ONE)),
        green(
          source("export const say = (n, words = { 3: 'Fizz', 5: 'Buzz' }) => words[n] ?? `${n}`;"),
        ),
      ],
    ],
    [
      'a test beside a launcher',
      'test-first',
      [
        amber({ ...tests(ONE), 'bin/say.js': "console.log('Not yet', 'Sorry');" }),
        green(source(FAKE)),
      ],
    ],
    [
      'a class that starts in the test file',
      'test-first refactor',
      [
        amber(alone(EXISTS)),
        green(alone(`class Game {}\n${EXISTS}`)),
        amber(moved),
        green(source('export class Game {}')),
      ],
    ],
    [
      'a function that grows in the test file',
      'test-first test-first',
      [
        amber(alone(ONE)),
        green(alone(inline("'1'") + ONE)),
        red(alone(inline("'1'") + ONE + TWO)),
        green(alone(inline('String(n)') + ONE + TWO)),
      ],
    ],
    [
      'a test and its class in one save',
      'test-with-code',
      [green(alone(`class Game {}\n${EXISTS}`))],
    ],
    [
      'a stub before the test',
      'test-first',
      [amber(source(say("''"))), red(tests(ONE)), green(source(FAKE))],
    ],
    [
      'a list, then code, then a test',
      'test-last',
      [amber(tests(TODO)), amber(source(FAKE)), green(tests(TODO, ONE))],
    ],
    [
      'the solution, then a test that finds a slip',
      'test-last',
      [amber(source(WHOLE.replace('% 3', '% 4'))), red(tests(THREE)), green(source(WHOLE))],
    ],
    [
      'a first commit that holds both',
      'starting-point',
      [green(both(FAKE, ONE), { isRoot: true })],
    ],
    [
      'files that the parser cannot read',
      'test-first',
      [red({ 'a.test.tsx': 'it("is", () => <A />)' }), green({ 'a.tsx': 'const A = () => <p />' })],
    ],
  ])('%s is %s', (_, names, saves) => {
    expect(namesOf(saves)).toBe(names);
  });
});

it.each([
  ['a blank line', '\n'],
  ['a comment', '// Fizz comes next.'],
  ['an empty function', 'export function fizz(n: number): void {}'],
  ['an empty class', 'export class Game { constructor(private size: number) {} play() {} }'],
  ['a function that returns nothing much', 'export const all = (): string[] => [];'],
  ['a function that throws', "export function fizz() { throw new Error('not yet'); }"],
  ['a type', "export type Word = 'Fizz';"],
])('a red that also adds %s is test-first', (_, extra) => {
  expect(afterStart([red(both(PLAIN + extra, ONE, TWO, THREE)), green(source(FIZZ))])).toBe(
    'test-first',
  );
});

it.each([
  ['a test swapped for a failing one', 'test-first', [red(tests(ONE, THREE)), green(source(FIZZ))]],
  [
    'two swapped for one, with a comment',
    'test-first',
    [red(both(`${PLAIN}// Next`, THREE)), green(source(FIZZ))],
  ],
  [
    'a red with a helper of its own',
    'test-first',
    [red(tests('const three = () => 3;', ONE, TWO, THREE)), green(source(FIZZ))],
  ],
  [
    'a second class that starts in the test file',
    'test-first',
    [amber(tests(ONE, TWO, EXISTS)), green(tests('class Game {}', ONE, TWO, EXISTS))],
  ],
  [
    'a red with real code',
    'test-with-code',
    [red(both(say("n % 4 ? String(n) : 'Fizz'"), ONE, TWO, THREE)), green(source(FIZZ))],
  ],
  [
    'a passing test and a comment',
    'test-added',
    [green(both(`// Says.\n${PLAIN}`, ONE, TWO, says(4, '4')))],
  ],
  [
    'a test that lacked its helper',
    'test-added',
    [
      amber(tests(ONE, TWO, says(4, '4'))),
      green(tests('const at = (n) => say(n);', ONE, TWO, says(4, '4'))),
    ],
  ],
  ['the whole solution', 'code-without-test', [green(source(WHOLE))]],
  [
    'the same, typed with a slip',
    'code-without-test',
    [amber(source(WHOLE.slice(0, -9))), green(source(WHOLE))],
  ],
  ['the same, with a list', 'code-without-test', [green(both(WHOLE, ONE, TWO, TODO))]],
  ['one more rule', 'code-without-test', [green(source(FIZZ))]],
  [
    'a table of rules',
    'code-without-test',
    [green(source(say("new Map([[3, 'Fizz'], [5, 'Buzz']]).get(n)?.trim()")))],
  ],
  [
    'a function that nothing calls',
    'code-without-test',
    [green(source(`${PLAIN}export const add = (a, b) => a + b;`))],
  ],
  [
    'code, then its tests',
    'code-without-test test-last test-last',
    [
      green(source(WHOLE)),
      green(tests(ONE, TWO, THREE)),
      green(tests(ONE, TWO, THREE, says(5, 'Buzz'))),
    ],
  ],
  [
    'a refactoring, then a test',
    'refactor test-added',
    [green(source(say('`${n}`'))), green(tests(ONE, TWO, says(4, '4')))],
  ],
  ['a deleted test', 'test-removed', [green(tests(ONE))]],
  ['a test turned into a todo', 'test-removed', [green(tests(ONE, "it.todo('says 2 for 2');"))]],
  ['a test deleted once it broke', 'failing-test-removed', [red(source(FAKE)), green(tests(ONE))]],
  [
    'a new test given up',
    'failing-test-removed',
    [red(tests(ONE, TWO, THREE)), red(source(FAKE)), green(both(PLAIN, ONE, TWO))],
  ],
  [
    'a test skipped for good',
    'test-skipped',
    [green(tests(ONE, TWO.replace('it', 'it.skip'))), green(source(FAKE))],
  ],
  [
    'scaffolding taken down',
    'test-added scaffolding-removed',
    [green(tests(ONE, TWO, EXISTS)), green(tests(ONE, TWO))],
  ],
  [
    'two tests merged',
    'refactor',
    [green(tests("it('counts', () => expect([1, 2].map(say)).toEqual(['1', '2']));"))],
  ],
  [
    'a function extracted in two saves',
    'refactor refactor',
    [
      green(source(`${PLAIN}const text = (n) => String(n);`)),
      green(source(`${say('text(n)')}const text = (n) => String(n);`)),
    ],
  ],
  ['a todo alone', '', [green(tests(ONE, TWO, TODO))]],
])('%s is "%s"', (_, names, saves) => {
  expect(afterStart(saves)).toBe(names);
});

it.each([
  ['a fake made general', say("n === 3 ? 'Fizz' : String(n)"), FIZZ],
  [
    'branches made a table',
    WHOLE,
    say(
      "[[3, 'Fizz'], [5, 'Buzz']].filter(([by]) => n % by === 0).map(([, word]) => word).join('') || `${n}`",
    ),
  ],
  [
    'a word built from its parts',
    say("n % 15 ? n : 'FizzBuzz'"),
    say("n % 15 ? n : 'Fizz' + 'Buzz'"),
  ],
  [
    'a name for each case',
    FIZZ,
    `type Kind = 'word' | 'number';\n${say("(n % 3 ? 'number' : 'word') === 'word' ? 'Fizz' : String(n)")}`,
  ],
  [
    'an untested function renamed',
    `${FIZZ}export const a = (n) => -n;`,
    `${FIZZ}export const minus = (n) => -n;`,
  ],
])('%s is a refactoring', (_, before, after) => {
  expect(cyclesOf([green(both(before, ONE, THREE)), green(source(after))])[1]).toMatchObject({
    kind: 'refactor',
    name: 'refactor',
  });
});

it('keeps a released kind beside a finer name', () => {
  expect(cyclesOf([START, green(source(WHOLE)), green(tests(ONE))]).slice(1)).toMatchObject([
    { kind: 'refactor', name: 'code-without-test' },
    { kind: 'refactor', name: 'test-removed' },
  ]);
});
