const ANSWER_COUNT = 100;

export class FizzBuzz {
  generate(): string[] {
    const answers: string[] = [];
    for (let n = 1; n <= ANSWER_COUNT; n++) {
      if (n % 3 === 0) {
        answers.push('Fizz');
      } else {
        answers.push(String(n));
      }
    }
    return answers;
  }
}
