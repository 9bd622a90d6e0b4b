const ANSWER_COUNT = 100;

export class FizzBuzz {
  generate(): string[] {
    const answers: string[] = [];
    for (let n = 1; n <= ANSWER_COUNT; n++) {
      // The rule and the cases that it replaces, side by side for a moment.
      if (n % 3 === 0 || n === 3 || n === 6) {
        answers.push('Fizz');
      } else {
        answers.push(String(n));
      }
    }
    return answers;
  }
}
