import { interruptProgram } from './support/interrupt-program';
import { runProgram } from './support/run-program';

describe('the program', () => {
  it('prints the game from 1 to 100', () => {
    const { status, lines } = runProgram();

    expect(lines.slice(0, 15).join(' ')).toBe(
      '1 2 Fizz 4 Buzz Fizz 7 8 Fizz Buzz 11 Fizz 13 14 FizzBuzz',
    );
    expect(lines).toHaveLength(100);
    expect(status).toBe(0);
  });

  it('exits with 2 for bad input', () => {
    const { status, stderr } = runProgram('--start', 'ten');

    expect(stderr).toContain('--start');
    expect(status).toBe(2);
  });

  it('ends quietly on Ctrl-C', async () => {
    // Windows cannot send SIGINT to a child. It kills the child, which then has no exit code.
    const status = process.platform === 'win32' ? null : 130;

    expect(await interruptProgram('--end', '10000000')).toEqual({ status, stderr: '' });
  }, 15_000);
});
