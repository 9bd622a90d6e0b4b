export function add(text: string): number {
  const numbers = numbersIn(text);
  refuseNegatives(numbers);
  return sum(numbers);
}

function numbersIn(text: string): number[] {
  const { delimiter, list } = readHeader(text);
  return list.split(new RegExp(`,|\n|${delimiter}`)).map(Number);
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
    throw new Error(`negatives not allowed: ${negatives[0]}`);
  }
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, n) => total + n, 0);
}
