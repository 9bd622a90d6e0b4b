export function toRoman(n: number): string {
  return 'I'.repeat(n);
}
