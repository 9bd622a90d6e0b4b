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
});
