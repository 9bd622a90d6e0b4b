export function add(text: string): number {
  let total = 0;
  for (const piece of text.split(',')) {
    total += Number(piece);
  }
  return total;
}
