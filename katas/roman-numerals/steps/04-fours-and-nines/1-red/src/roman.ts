const SYMBOLS = [
  { letters: 'M', value: 1000 },
  { letters: 'D', value: 500 },
  { letters: 'C', value: 100 },
  { letters: 'L', value: 50 },
  { letters: 'X', value: 10 },
  { letters: 'V', value: 5 },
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
