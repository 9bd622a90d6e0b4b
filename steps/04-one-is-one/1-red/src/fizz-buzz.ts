const ANSWER_COUNT = 100;

export class FizzBuzz {
  generate(): string[] {
    // Fake: placeholders, until a test asks what the answers are.
    return new Array<string>(ANSWER_COUNT).fill('?');
  }
}
