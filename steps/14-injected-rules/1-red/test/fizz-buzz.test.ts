import { FizzBuzz } from '../src/fizz-buzz';

const EXPECTED_COUNT = 100;

function answerFor(n: number): string {
  return new FizzBuzz().generate()[n - 1];
}

describe('FizzBuzz', () => {
  it('gives 100 answers', () => {
    expect(new FizzBuzz().generate().length).toBe(EXPECTED_COUNT);
  });

  it('says 1 for 1', () => {
    expect(answerFor(1)).toBe('1');
  });

  it('says 2 for 2', () => {
    expect(answerFor(2)).toBe('2');
  });

  it('says 4 for 4', () => {
    expect(answerFor(4)).toBe('4');
  });

  it('says Fizz for 3', () => {
    expect(answerFor(3)).toBe('Fizz');
  });

  it('says Fizz for 6', () => {
    expect(answerFor(6)).toBe('Fizz');
  });

  it('says Buzz for 5', () => {
    expect(answerFor(5)).toBe('Buzz');
  });

  it('says Buzz for 10', () => {
    expect(answerFor(10)).toBe('Buzz');
  });

  it('says FizzBuzz for 15', () => {
    expect(answerFor(15)).toBe('FizzBuzz');
  });

  it('says FizzBuzz for 30', () => {
    expect(answerFor(30)).toBe('FizzBuzz');
  });

  it('plays by the rules it is given', () => {
    const game = new FizzBuzz(new Map([[2, 'Even']]));

    expect(game.generate().slice(0, 4)).toEqual(['1', 'Even', '3', 'Even']);
  });
});
