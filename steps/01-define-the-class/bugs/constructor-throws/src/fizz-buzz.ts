export class FizzBuzz {
  constructor() {
    throw new Error('This FizzBuzz cannot be created.');
  }
}
