export function add(text: string): number {
  return sum(numbersIn(text));
}

function numbersIn(text: string): number[] {
  if (text.startsWith('//')) {
    const pattern = new RegExp(`,|\n|${text[2]}`);
    return text.slice(4).split(pattern).map(Number);
  }
  return text.split(/,|\n/).map(Number);
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, n) => total + n, 0);
}
