export function toRoman(n: number): string {
  let numeral = '';
  let rest = n;
  while (rest >= 10) {
    numeral += 'X';
    rest -= 10;
  }
  while (rest >= 5) {
    numeral += 'V';
    rest -= 5;
  }
  return numeral + 'I'.repeat(rest);
}
