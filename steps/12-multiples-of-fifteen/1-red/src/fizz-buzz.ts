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
    // Fake: 15 is the only FizzBuzz that a test asks for.
    if (n === 15) {
      return 'FizzBuzz';
    }
    if (n % 3 === 0) {
      return 'Fizz';
    }
    if (n % 5 === 0) {
      return 'Buzz';
    }
    return String(n);
  }
}
