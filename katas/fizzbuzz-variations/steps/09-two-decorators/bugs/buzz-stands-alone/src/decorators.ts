export type Speaker = (n: number) => string;

export function withFizz(inner: Speaker): Speaker {
  return (n) => (n % 3 === 0 ? 'Fizz' + inner(n) : inner(n));
}

export function withBuzz(inner: Speaker): Speaker {
  return (n) => (n % 5 === 0 ? 'Buzz' : inner(n));
}
