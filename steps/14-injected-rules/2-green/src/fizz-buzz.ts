const ANSWER_COUNT = 100;

// The last match wins, so 15 comes after 3 and 5.
const CLASSIC_RULES: ReadonlyMap<number, string> = new Map([
  [3, 'Fizz'],
  [5, 'Buzz'],
  [15, 'FizzBuzz'],
]);

export class FizzBuzz {
  constructor(private readonly rules: ReadonlyMap<number, string> = CLASSIC_RULES) {}

  generate(): string[] {
    const answers: string[] = [];
    for (let n = 1; n <= ANSWER_COUNT; n++) {
      answers.push(this.say(n));
    }
    return answers;
  }

  private say(n: number): string {
    let answer = String(n);
    for (const [divisor, word] of this.rules) {
      if (isMultipleOf(n, divisor)) {
        answer = word;
      }
    }
    return answer;
  }
}

function isMultipleOf(n: number, divisor: number): boolean {
  return n % divisor === 0;
}
