export class FizzBuzz {
  generate(): void {}
}
