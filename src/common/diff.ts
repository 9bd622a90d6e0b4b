import { diffLines, structuredPatch } from 'diff';
import { type Files, isSameBytes, type Place, textAt } from './files';
import { decode } from './text';

export interface FileDiff {
  file: string;
  added: number;
  removed: number;
  /** A unified diff: each line starts with `@@`, `+`, `-` or a space. */
  lines: string[];
}

const NOTHING = new Uint8Array();
/** Comparing takes time in the square of the changes, so past this a file counts as rewritten. */
const MAX_CHANGED_LINES = 2000;

export function diffFiles(before: Files, after: Files, context = 3): FileDiff[] {
  const paths = [...new Set([...before.keys(), ...after.keys()])].sort();
  return paths
    .map((file) => {
      const lines = diffBytes(before.get(file) ?? NOTHING, after.get(file) ?? NOTHING, context);
      const tally = (sign: string): number => lines.filter((line) => line[0] === sign).length;
      return { file, added: tally('+'), removed: tally('-'), lines };
    })
    .filter(({ lines }) => lines.length > 0);
}

/** The lines of `after` that `before` does not have there. */
export function addedLines(before: Files, after: Files): Place[] {
  return [...after.keys()].flatMap((file) => {
    let line = 1;
    const options = { maxEditLength: MAX_CHANGED_LINES };
    const parts = diffLines(textAt(before, file), textAt(after, file), options) ?? [];
    return parts.flatMap(({ added, removed, count }) => {
      const lines = Array.from({ length: removed ? 0 : count }, () => ({ file, line: line++ }));
      return added ? lines : [];
    });
  });
}

function diffBytes(before: Uint8Array, after: Uint8Array, context: number): string[] {
  if (isSameBytes(before, after)) return [];
  const [old, now] = [decode(before), decode(after)];
  if (old.includes('\0') || now.includes('\0')) return ['@@ a binary file changed'];
  const options = { context, maxEditLength: MAX_CHANGED_LINES };
  const patch = structuredPatch('', '', old, now, '', '', options);
  if (!patch) return ['@@ rewritten', ...marked('-', old), ...marked('+', now)];
  return patch.hunks.flatMap(({ newStart, lines }) => [
    `@@ line ${newStart}`,
    ...lines.filter((line) => !line.startsWith('\\')),
  ]);
}

function marked(sign: string, text: string): string[] {
  return text === ''
    ? []
    : text
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => sign + line);
}
