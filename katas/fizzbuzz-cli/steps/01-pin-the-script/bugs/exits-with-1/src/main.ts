for (let n = 1; n <= 100; n++) {
  let answer = String(n);
  if (n % 15 === 0) {
    answer = 'FizzBuzz';
  } else if (n % 3 === 0) {
    answer = 'Fizz';
  } else if (n % 5 === 0) {
    answer = 'Buzz';
  }
  console.log(answer);
}
process.exitCode = 1;
