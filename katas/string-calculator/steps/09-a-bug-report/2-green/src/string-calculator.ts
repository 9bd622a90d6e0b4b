const LARGEST_COUNTED = 1000;

export function add(text: string): number {
  const numbers = numbersIn(text);
  refuseNegatives(numbers);
  return sum(numbers.map((n) => (n > LARGEST_COUNTED ? 0 : n)));
}

function numbersIn(text: string): number[] {
  const { delimiter, list } = readHeader(text);
  return list.replaceAll(delimiter, ',').split(/,|\n/).map(Number);
}

function readHeader(text: string): { delimiter: string; list: string } {
  if (!text.startsWith('//')) {
    return { delimiter: ',', list: text };
  }
  const delimiter = [...text][2];
  return { delimiter, list: text.replace(`//${delimiter}\n`, '') };
}

function refuseNegatives(numbers: number[]): void {
  const negatives = numbers.filter((n) => n < 0);
  if (negatives.length > 0) {
    throw new Error(`negatives not allowed: ${negatives.join(', ')}`);
  }
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, n) => total + n, 0);
}
