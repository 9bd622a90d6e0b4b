export function reverse(text: string): string {
  let reversed = '';
  for (const character of text) {
    reversed = character;
  }
  return reversed;
}
