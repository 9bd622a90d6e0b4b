export function fizzbuzz(n: number, fizz = 'Fizz', buzz = 'Buzz'): string {
  let answer = String(n);
  if (n % 15 === 0) {
    answer = fizz + buzz;
  } else if (n % 3 === 0) {
    answer = fizz;
  } else if (n % 5 === 0) {
    answer = buzz;
  }
  return answer;
}
