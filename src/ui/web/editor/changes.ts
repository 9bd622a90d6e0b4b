// How one text became another.
import type { ChangeSpec } from '@codemirror/state';
import { diffArrays, diffWordsWithSpace } from 'diff';

/** Past this many changes, little is left that is worth the time of finding it. */
const LIMIT = { maxEditLength: 1000 };

/** Small changes, so that the cursor and the marks keep their places. */
export function changesBetween(before: string, after: string): ChangeSpec {
  const parts = diffWordsWithSpace(before, after, LIMIT);
  if (!parts) return { from: 0, to: before.length, insert: after };
  let at = 0;
  return parts.flatMap(({ added, removed, value }): ChangeSpec[] => {
    if (added) return [{ from: at, insert: value }];
    at += value.length;
    return removed ? [{ from: at - value.length, to: at }] : [];
  });
}

/** Gives items the lines that theirs have become, and leaves out those whose line has changed. */
export function followLines<Item extends { line: number }>(
  items: Item[],
  before: string,
  after: string,
): Item[] {
  let newLine = 0;
  const parts = diffArrays(before.split('\n'), after.split('\n'), LIMIT) ?? [];
  const newLines = parts.flatMap(({ added, removed, value }) => {
    const lines = value.map(() => (removed ? undefined : ++newLine));
    return added ? [] : lines;
  });
  return items.flatMap((item) => {
    const line = newLines[item.line - 1];
    return line ? [{ ...item, line }] : [];
  });
}
