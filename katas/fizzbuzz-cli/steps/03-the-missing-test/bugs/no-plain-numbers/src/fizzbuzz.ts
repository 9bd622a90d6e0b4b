export function fizzbuzz(n: number): string {
  let answer = '';
  if (n % 15 === 0) {
    answer = 'FizzBuzz';
  } else if (n % 3 === 0) {
    answer = 'Fizz';
  } else if (n % 5 === 0) {
    answer = 'Buzz';
  }
  return answer;
}
