// What `console.table` prints on Node.
import { inspect } from 'node-inspect-extracted';

/** Each column's cells, by its heading. */
type Columns = Map<string, string[]>;

export function formatTable(data: object, chosen?: string[]): string {
  if (data instanceof Map)
    return draw(iterated({ Key: [...data.keys()], Values: [...data.values()] }));
  if (data instanceof Set) return draw(iterated({ Values: [...data] }));
  return draw(byProperty(data, chosen));
}

function iterated(lists: { Key?: unknown[]; Values: unknown[] }): Columns {
  const columns: Columns = new Map([['(iteration index)', Object.keys(lists.Values)]]);
  for (const [heading, values] of Object.entries(lists)) columns.set(heading, values.map(toCell));
  return columns;
}

function byProperty(data: object, chosen?: string[]): Columns {
  const rows: unknown[] = Object.values(data);
  // The keys of an object come with numbers first, as Node orders the columns.
  const headings = chosen ?? Object.keys(Object.assign({}, ...rows.filter(isObject)));
  const columns: Columns = new Map([['(index)', Object.keys(data)]]);
  for (const key of headings) {
    const cellOf = (row: unknown): string =>
      isObject(row) && Object.hasOwn(row, key) ? toCell(Reflect.get(row, key)) : '';
    columns.set(key, rows.map(cellOf));
  }
  const plain = rows.map((row) => (isObject(row) ? '' : toCell(row)));
  if (!chosen && plain.some(Boolean)) columns.set('Values', plain);
  return columns;
}

function toCell(value: unknown): string {
  const isLarge = isObject(value) && !Array.isArray(value) && Object.keys(value).length > 2;
  return inspect(value, { depth: isLarge ? -1 : 0, maxArrayLength: 3, breakLength: Infinity });
}

function draw(columns: Columns): string {
  const texts = [...columns].map(([heading, cells]) => [heading, ...cells]);
  const widths = texts.map((column) => column.reduce((most, it) => Math.max(most, it.length), 0));
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => '─'.repeat(width + 2)).join(middle) + right;
  const [headings, ...rows] = texts[0]!.map(
    (_, row) => `│ ${texts.map((column, at) => column[row]!.padEnd(widths[at]!)).join(' │ ')} │`,
  );
  return [rule('┌', '┬', '┐'), headings, rule('├', '┼', '┤'), ...rows, rule('└', '┴', '┘')].join(
    '\n',
  );
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}
