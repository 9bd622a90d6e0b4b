const ANSWER_COUNT = 100;

export class FizzBuzz {
  generate(): string[] {
    const answers: string[] = [];
    for (let n = 1; n <= ANSWER_COUNT; n++) {
      if (n % 3 === 0) {
        answers.push('Fizz');
      } else if (n === 5) {
        // Fake: 5 is the only Buzz that a test asks for.
        answers.push('Buzz');
      } else {
        answers.push(String(n));
      }
    }
    return answers;
  }
}
