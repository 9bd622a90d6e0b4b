const ANSWER_COUNT = 100;

export class FizzBuzz {
  generate(): string[] {
    const answers: string[] = [];
    for (let n = 1; n <= ANSWER_COUNT; n++) {
      answers.push(this.say(n));
    }
    return answers;
  }

  private say(n: number): string {
    if (isMultipleOf(n, 15)) {
      return 'FizzBuzz';
    }
    if (isMultipleOf(n, 3)) {
      return 'Fizz';
    }
    if (isMultipleOf(n, 5)) {
      return 'Buzz';
    }
    return String(n);
  }
}

function isMultipleOf(n: number, divisor: number): boolean {
  return n % divisor === 0;
}
