import { run } from '../src/cli';

describe('other mistakes', () => {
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

  it.each([
    ['--start 1.5', '--start'],
    ['--end many', '--end'],
    ['--end 7up', '--end'],
    ['--end 0', '--end'],
    ['--start 101', '--start'],
    ['--start 10 --end 9', '--start'],
    ['--end 3 --loud', '--loud'],
    ['--fizz', '--fizz'],
  ])('are refused in %s', async (command, culprit) => {
    expect(await run(command.split(' '))).toBe(2);
    expect(errors.join(' ')).toContain(culprit);
    expect(lines).toEqual([]);
  });
});
