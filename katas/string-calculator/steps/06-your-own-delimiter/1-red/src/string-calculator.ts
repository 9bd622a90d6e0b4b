export function add(text: string): number {
  return sum(numbersIn(text));
}

function numbersIn(text: string): number[] {
  return text.split(/,|\n/).map(Number);
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, n) => total + n, 0);
}
