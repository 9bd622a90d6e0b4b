import { fizzbuzz } from './fizzbuzz';

for (let n = 1; n <= 100; n++) {
  console.log(fizzbuzz(n));
}
