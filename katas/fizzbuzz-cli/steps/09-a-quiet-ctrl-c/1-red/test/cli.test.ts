import { run } from '../src/cli';

describe('run', () => {
  let lines: string[];
  let errors: string[];

  beforeEach(() => {
    lines = [];
    errors = [];
    jest.spyOn(console, 'log').mockImplementation((line: string) => lines.push(line));
    jest.spyOn(console, 'error').mockImplementation((...parts: string[]) => errors.push(...parts));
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

  it.each([
    ['--start ten', '--start'],
    ['--start 0', '--start'],
    ['--end 2.5', '--end'],
    ['--start 5 --end 4', '--start'],
    ['--colour', '--colour'],
  ])('refuses %s', async (command, culprit) => {
    expect(await run(command.split(' '))).toBe(2);
    expect(errors.join(' ')).toContain(culprit);
    expect(lines).toEqual([]);
  });

  it('prints one answer when the start is the end', async () => {
    expect(await run(['--start', '7', '--end', '7'])).toBe(0);
    expect(lines).toEqual(['7']);
  });

  it('stops quietly when it is interrupted', async () => {
    const ctrlC = new AbortController();

    const running = run([], ctrlC.signal);
    ctrlC.abort();

    expect(await running).toBe(130);
    expect(lines.length).toBeLessThan(100);
    expect(errors).toEqual([]);
  });
});
