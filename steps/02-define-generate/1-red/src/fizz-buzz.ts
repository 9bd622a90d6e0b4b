export class FizzBuzz {}
