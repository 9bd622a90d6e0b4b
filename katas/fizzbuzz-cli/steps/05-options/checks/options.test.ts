import { run } from '../src/cli';
import { runProgram } from '../test/support/run-program';

describe('the options', () => {
  let lines: string[];

  beforeEach(() => {
    lines = [];
    jest.spyOn(console, 'log').mockImplementation((line: string) => lines.push(line));
  });

  afterEach(() => {
    jest.restoreAllMocks();
  });

  it.each([
    ['--start 103 --end 106', ['103', '104', 'FizzBuzz', '106']],
    ['--end 8 --start 6', ['Fizz', '7', '8']],
    ['--buzz Bang --start 99 --fizz Pop', ['Pop', 'Bang']],
    ['--start 29 --end 30 --fizz Pop', ['29', 'PopBuzz']],
    ['--start 44 --end 45 --buzz Bang', ['44', 'FizzBang']],
  ])('work in %s', async (command, expected) => {
    expect(await run(command.split(' '))).toBe(0);
    expect(lines).toEqual(expected);
  });

  it('are passed to run by src/main.ts', () => {
    expect(runProgram('--end', '2').lines).toEqual(['1', '2']);
  });
});
