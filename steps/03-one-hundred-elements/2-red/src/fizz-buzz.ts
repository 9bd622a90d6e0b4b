export class FizzBuzz {
  generate(): string[] {
    return [];
  }
}
