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
});
