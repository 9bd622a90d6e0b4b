import { stripVTControlCharacters } from 'node:util';
import { createColors } from 'picocolors';

export interface OutputOptions {
  json?: boolean;
}

export type ExitCode = 0 | 1;

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const wantsColour = FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY && TERM !== 'dumb';
export const paint: ReturnType<typeof createColors> = createColors(
  Boolean(wantsColour) && !NO_COLOR,
);

/** Makes a user's text safe for a terminal, by spelling out the characters that would steer it. */
export function plain(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === '\r' ? '\\r' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** For our own advice on what to type. Whoever came through npm has no `kata` on their PATH. */
export function asTyped(text: string): string {
  return process.env.npm_command ? text.replaceAll('`kata ', '`npx kata ') : text;
}

export function indent(text: string, by = '  '): string {
  return text.replace(/^(?=.)/gm, by);
}

export function print(...lines: string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}

/** Prints the data under --json, and otherwise the lines for people. */
export function report({ json }: OutputOptions, data: object, describe: () => string[]): void {
  if (json) print(JSON.stringify(data));
  else print(...describe());
}

/** A line on standard error that the next one replaces. An empty one clears it. */
export function progress(text: string): void {
  const width = (process.stderr.columns || 80) - 1;
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${plain(text).slice(0, width)}`);
}

/** Pads the cells of each row into columns. */
export function columns(rows: string[][]): string[] {
  const length = (cell = ''): number => stripVTControlCharacters(cell).length;
  const width = (index: number): number => Math.max(...rows.map((row) => length(row[index])));
  const longestRow = rows.reduce((a, b) => (b.length > a.length ? b : a), []);
  const widths = longestRow.map((_, index) => width(index));
  const pad = (cell: string, index: number): string =>
    cell + ' '.repeat(widths[index]! - length(cell));
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
