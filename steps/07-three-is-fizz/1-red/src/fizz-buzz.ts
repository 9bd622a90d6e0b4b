const ANSWER_COUNT = 100;

export class FizzBuzz {
  generate(): string[] {
    const answers = new Array<string>(ANSWER_COUNT);
    for (let index = 0; index < ANSWER_COUNT; index++) {
      answers[index] = String(index + 1);
    }
    return answers;
  }
}
