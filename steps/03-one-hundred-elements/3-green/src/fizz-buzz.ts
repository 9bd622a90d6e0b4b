export class FizzBuzz {
  generate(): string[] {
    // Fake: placeholders, until a test asks what the answers are.
    return new Array<string>(100).fill('?');
  }
}
