export function capitalise(word: string): string {
  return word;
}
