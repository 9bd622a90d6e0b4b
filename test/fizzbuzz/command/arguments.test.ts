import { readArguments } from '../../../src/fizzbuzz/command/arguments';

const FIZZ = [3, 'fizz'];
const BUZZ = [5, 'buzz'];

test('plays 1 to 15 by default', () => {
  expect(readArguments([])).toEqual({
    kind: 'play',
    game: { start: 1, end: 16, step: 1, rules: [FIZZ, BUZZ], separator: '\n' },
  });
});

test('reads the short options', () => {
  const cats = [3, 'cats'];
  const bacon = [5, 'bacon'];

  expect(readArguments(['-s', '0', '-e', '08', '-f', 'cats', '-b', 'bacon'])).toMatchObject({
    game: { start: 0, end: 8, rules: [cats, bacon] },
  });
});

test('adds rules after 3 and 5, in the order given', () => {
  expect(readArguments(['--rule', '7=whizz', '--rule', '3=again'])).toMatchObject({
    game: { rules: [FIZZ, BUZZ, [7, 'whizz'], [3, 'again']] },
  });
});

test.each(['', 'a=b', '$&', '-x', '--help', '--', '42', ' é🐝 ', 'two\nlines', '\\t'])(
  'takes the text %j as given',
  (text) => {
    const rules = [[3, text], BUZZ, [7, text]];

    const request = readArguments(['--fizz', text, '--separator', text, '--rule', `7=${text}`]);

    expect(request).toMatchObject({ game: { rules, separator: text } });
  },
);

test.each(['1.5', '1e3', '0x10', '', ' 7', '7\n', 'ten', 'NaN', 'Infinity', '1_000'])(
  '%j is not a whole number',
  (text) => {
    expect(readArguments(['--end', text])).toEqual({
      kind: 'mistake',
      cause: `--end must be a whole number in plain digits, but got ${JSON.stringify(text)}`,
    });
  },
);

test.each([
  ['--start -1', '--start must be 0 or more, but got -1'],
  ['--start 5 --end -1 --step -1', '--end must be 0 or more, but got -1'],
  ['--start 16', '--end must be after --start (16), but got 16'],
  ['--start 9 --end 2', '--end must be after --start (9), but got 2'],
  ['--step -1', '--end must be before --start (1) when --step is negative, but got 16'],
  ['-e 1 --step -1', '--end must be before --start (1) when --step is negative, but got 1'],
  ['--step 0', '--step must be a whole number other than 0, but got 0'],
  ['-e 9007199254740993', '--end must be within 9007199254740991 of 0, but got 9007199254740993'],
  ['--rule 7', '--rule must look like 7=whizz, but got "7"'],
  ['--rule 0=x', 'the divisor of --rule must be a whole number other than 0, but got 0'],
  ['--rule =x', 'the divisor of --rule must be a whole number in plain digits, but got ""'],
  ['--end', "option '-e, --end <number>' argument missing"],
  ['--colour', "unknown option '--colour'"],
  ['100', 'expected only options, such as --end 101, but got "100"'],
])('%s is a mistake', (line, cause) => {
  expect(readArguments(line.split(' '))).toEqual({ kind: 'mistake', cause });
});

test.each(['-h', '--help'])('%s shows defaults and examples', (option) => {
  expect(readArguments([option])).toEqual({
    kind: 'show',
    text: expect.stringMatching(/^Usage: fizzbuzz .*\(default: 16\).*Examples:/s),
  });
});
