const SYMBOLS = [
  { letters: 'M', value: 1000 },
  { letters: 'CM', value: 900 },
  { letters: 'D', value: 500 },
  { letters: 'CD', value: 400 },
  { letters: 'C', value: 100 },
  { letters: 'XC', value: 90 },
  { letters: 'L', value: 50 },
  { letters: 'XL', value: 40 },
  { letters: 'X', value: 10 },
  { letters: 'IX', value: 9 },
  { letters: 'V', value: 5 },
  { letters: 'IV', value: 4 },
  { letters: 'I', value: 1 },
];

export function toRoman(n: number): string {
  let numeral = '';
  let rest = n;
  for (const { letters, value } of SYMBOLS) {
    while (rest >= value) {
      numeral += letters;
      rest -= value;
    }
  }
  return numeral;
}

export function fromRoman(numeral: string): number {
  let n = 0;
  let rest = numeral;
  for (const { letters, value } of SYMBOLS) {
    while (rest.startsWith(letters)) {
      n += value;
      rest = rest.slice(letters.length);
    }
  }
  return n;
}
