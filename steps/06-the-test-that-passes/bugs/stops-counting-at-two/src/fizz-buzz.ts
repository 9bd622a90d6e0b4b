const ANSWER_COUNT = 100;

export class FizzBuzz {
  generate(): string[] {
    // The bug: every number above 2 gets the answer for 1.
    const answers = new Array<string>(ANSWER_COUNT).fill('1');
    answers[1] = '2';
    return answers;
  }
}
