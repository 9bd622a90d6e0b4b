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
    let answer = String(n);
    if (isMultipleOf(n, 3)) {
      answer = 'Fizz';
    }
    if (isMultipleOf(n, 5)) {
      answer = 'Buzz';
    }
    if (isMultipleOf(n, 15)) {
      answer = 'FizzBuzz';
    }
    return answer;
  }
}

function isMultipleOf(n: number, divisor: number): boolean {
  return n % divisor === 0;
}
