import { diffChars } from 'diff';

/** Whether two names are nearly the same, whatever their case and dashes. */
export function isNear(typed: string, meant: string): boolean {
  const [left, right] = [typed, meant].map((name) => name.toLowerCase().replace(/[-_. ]/g, ''));
  const changes = diffChars(left!, right!).filter(({ added, removed }) => added || removed);
  const distance = changes.reduce((sum, { value }) => sum + value.length, 0);
  return distance <= Math.min(2, Math.floor(right!.length / 4));
}
