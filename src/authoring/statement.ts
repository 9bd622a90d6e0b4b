// KATA.md, with a row of its table for each step.
import { twoDigits } from '../common/text';
import { STEP_LINK } from '../kata/verify/table';
import { todo } from './prose';
import { renumber, type Renames } from './renumber';

export interface StatementRow {
  name: string;
  title: string;
  /** The name that the step had, if it is not new. */
  was?: string;
}

const HEADER = ['| Step | Lesson | Teaches |', '| ---- | ------ | ------- |'];
const MODEL = '| 01 | [title](steps/name/README.md) | what |';

export function newStatement(title: string, rows: StatementRow[]): string {
  const table = [...HEADER, ...rows.map((row, index) => newRow(MODEL, row, index))];
  const intro = todo('state the problem, and the names that the learner is to use.');
  return `# ${title}\n\n${intro}\n\n## The steps\n\n${table.join('\n')}\n`;
}

export function withRows(statement: string, rows: StatementRow[], renames: Renames): string {
  const lines = statement.split('\n');
  const isRow = (line: string): boolean => /^\s*\|/.test(line) && STEP_LINK.test(line);
  const old = lines.filter(isRow);
  const table = rows.map((row, index) => {
    const line = old.find((it) => decodeURI(STEP_LINK.exec(it)![2]!) === row.was);
    if (!line) return newRow(old[0] ?? MODEL, row, index);
    const retitled = line.replace(STEP_LINK, (link, title: string) =>
      link.replace(title, () => row.title),
    );
    return numbered(renumber(retitled, renames), index);
  });
  if (old.length === 0)
    return `${renumber(statement, renames)}\n${[...HEADER, ...table].join('\n')}\n`;
  // Each old row gives its place to a new one, so a table in several parts keeps them.
  const last = lines.findLastIndex(isRow);
  return lines
    .flatMap((line, at) =>
      isRow(line) ? table.splice(0, at === last ? Infinity : 1) : renumber(line, renames),
    )
    .join('\n');
}

function newRow(model: string, { name, title }: StatementRow, index: number): string {
  const cells = model.split('|').map((cell) => {
    if (STEP_LINK.test(cell)) return ` [${title}](steps/${name}/README.md) `;
    return /^\s*\d*\s*$/.test(cell) ? cell : ` ${todo('what it teaches')} `;
  });
  return numbered(cells.join('|'), index);
}

function numbered(row: string, index: number): string {
  return row.replace(/(?<=^\s*\|\s*)\d+(?=\s*\|)/, (old) =>
    old.length > 1 ? twoDigits(index + 1) : String(index + 1),
  );
}
