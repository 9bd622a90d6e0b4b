import type { Mutant } from '../mutants';
import { select, syntaxOf } from '../syntax';

export interface CodeChange {
  start: number;
  end: number;
  mutator: string;
  replacement: string;
}

/** The changes that Stryker would make to a file. Each host loads Stryker in its own way. */
export type FindChanges = (file: string, text: string) => Promise<CodeChange[]>;

/** Stryker's mutants of a file, and one for each number, which Stryker leaves alone. */
export async function listMutants(
  file: string,
  text: string,
  findChanges: FindChanges,
): Promise<Mutant[]> {
  const changes = [...(await findChanges(file, text)), ...numberChanges(text)];
  return changes
    .sort((a, b) => a.start - b.start)
    .map(({ start, end, mutator, replacement }) => {
      const before = text.slice(0, start);
      // `a || b` in place of `a && b` must not regroup the expression around it.
      const inserted = mutator === 'LogicalOperator' ? `(${replacement})` : replacement;
      return {
        file,
        line: before.split('\n').length,
        column: start - before.lastIndexOf('\n'),
        mutator,
        original: text.slice(start, end),
        replacement,
        text: before + inserted + text.slice(end),
      };
    });
}

/** A literal that is a type is no code. */
function numberChanges(text: string): CodeChange[] {
  return select(syntaxOf(text), 'Literal[value=type(number)]:not(TSLiteralType *)').map(
    ({ start, end, value }) => ({
      start,
      end,
      mutator: 'Number',
      replacement: String(Number(value) + 1),
    }),
  );
}
