import { stripVTControlCharacters } from 'node:util';
import wrapAnsi from 'wrap-ansi';

export function textWidth(): number {
  return Math.max(20, Math.min(process.stdout.columns || 80, 100));
}

/** Wraps text to a width. The first line starts with `label`, and the rest line up under the text. */
export function wrap(text: string, width = textWidth(), label = ''): string[] {
  const gap = ' '.repeat(stripVTControlCharacters(label).length);
  const lines = wrapAnsi(text, Math.max(width - gap.length, 1), { hard: true }).split('\n');
  return lines.map((line, index) => (index === 0 ? label : gap) + line);
}

/** One line, cut to a width with its spaces kept. */
export function clip(line: string, width: number): string {
  const [first = '', more] = wrapAnsi(line.replaceAll('\t', '  '), Math.max(width - 1, 1), {
    hard: true,
    trim: false,
    wordWrap: false,
  }).split('\n');
  return more ? `${first}…` : first;
}

/** Breaks long lines of code or output, where spaces matter. */
export function wrapKeepingSpaces(text: string, width: number): string[] {
  return wrapAnsi(text, width, { hard: true, trim: false }).split('\n');
}
