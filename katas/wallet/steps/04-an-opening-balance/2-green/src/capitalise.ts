export function capitalise(word: string): string {
  if (typeof word !== 'string') {
    throw new TypeError('Expected a string');
  }
  return word.charAt(0).toUpperCase() + word.slice(1);
}
