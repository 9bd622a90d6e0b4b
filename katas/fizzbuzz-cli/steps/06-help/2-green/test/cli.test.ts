import { run } from '../src/cli';

describe('run', () => {
  let lines: string[];

  beforeEach(() => {
    lines = [];
    jest.spyOn(console, 'log').mockImplementation((line: string) => lines.push(line));
  });

  afterEach(() => {
    jest.restoreAllMocks();
  });

  it('prints the answers from 1 to 100', async () => {
    expect(await run()).toBe(0);
    expect(lines).toHaveLength(100);
    expect(lines.slice(0, 3)).toEqual(['1', '2', 'Fizz']);
  });

  it('prints nothing when it is only imported', async () => {
    jest.resetModules();

    await import('../src/cli');

    expect(lines).toEqual([]);
  });

  it.each([
    ['--start 98', ['98', 'Fizz', 'Buzz']],
    ['--end 3', ['1', '2', 'Fizz']],
    ['--start 9 --end 10 --fizz Tick', ['Tick', 'Buzz']],
    ['--start 9 --end 10 --buzz Tock', ['Fizz', 'Tock']],
    ['--start 14 --end 15 --fizz Tick --buzz Tock', ['14', 'TickTock']],
  ])('obeys %s', async (command, expected) => {
    expect(await run(command.split(' '))).toBe(0);
    expect(lines).toEqual(expected);
  });

  it('prints only the usage for --help', async () => {
    expect(await run(['--help'])).toBe(0);
    expect(lines).toEqual([
      'Usage: fizzbuzz [--start N] [--end N] [--fizz WORD] [--buzz WORD] [--help]',
    ]);
  });
});
