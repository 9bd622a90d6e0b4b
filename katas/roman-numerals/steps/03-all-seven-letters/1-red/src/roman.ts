const SYMBOLS = [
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
