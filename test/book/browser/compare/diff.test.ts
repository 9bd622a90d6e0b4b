import { compareLines } from '../../../../src/book/browser/compare/diff';

const SIGNS = { ins: '+', del: '-', span: '' };

/** Takes one character for each line, and gives one word for each row. */
function compare(before: string, after: string): string {
  const linesOf = (text: string) => [...text].map((line) => ({ textContent: `${line}\n` }));
  const rows = compareLines(linesOf(before), linesOf(after));
  return rows.map(({ tag, line }) => SIGNS[tag] + line.textContent.trim()).join(' ');
}

it.each([
  ['no change', 'ab', 'ab', 'a b'],
  ['a new file', '', 'ab', '+a +b'],
  ['a deleted file', 'ab', '', '-a -b'],
  ['a changed line', 'abc', 'aXc', 'a -b +X c'],
  ['changes far apart', 'abcdefghij', 'bcdefghijk', '-a b c d e f g h i j +k'],
  ['lines that look like parts of a diff', '@\\-', '@\\+', '@ \\ -- ++'],
])('shows every line for %s', (_, before, after, rows) => {
  expect(compare(before, after)).toBe(rows);
});

it('shows a file with too many changes as rewritten', () => {
  const rows = compare(`=${'a'.repeat(1001)}`, `=${'b'.repeat(1001)}`);
  expect(rows).toBe(`-=${' -a'.repeat(1001)} +=${' +b'.repeat(1001)}`);
});
