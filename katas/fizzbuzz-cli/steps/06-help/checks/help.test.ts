import { run } from '../src/cli';

describe('--help among other options', () => {
  let lines: string[];

  beforeEach(() => {
    lines = [];
    jest.spyOn(console, 'log').mockImplementation((line: string) => lines.push(line));
  });

  afterEach(() => {
    jest.restoreAllMocks();
  });

  it.each(['--end 3 --help', '--help --fizz Pop'])(
    'prints only the usage in %s',
    async (command) => {
      expect(await run(command.split(' '))).toBe(0);
      expect(lines).toEqual([
        'Usage: fizzbuzz [--start N] [--end N] [--fizz WORD] [--buzz WORD] [--help]',
      ]);
    },
  );
});
