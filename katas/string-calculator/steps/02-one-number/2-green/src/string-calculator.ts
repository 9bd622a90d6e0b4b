export function add(text: string): number {
  return Number(text);
}
