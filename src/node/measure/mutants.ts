import type { Mutant } from '../../core/mutants';
import { findNodes, type Span } from './syntax';

interface Change extends Span {
  mutator: string;
  replacement: string;
}

/** Stryker's mutants of a file, and one for each number, which Stryker leaves alone. */
export async function listMutants(file: string, text: string): Promise<Mutant[]> {
  const changes = [...(await strykerChanges(file, text)), ...numberChanges(text)];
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

/** It takes as long to load as Jest does to start, so a caller may ask for it early. */
export function loadStryker(): Promise<typeof import('@stryker-mutator/instrumenter')> {
  return import('@stryker-mutator/instrumenter');
}

async function strykerChanges(name: string, content: string): Promise<Change[]> {
  const { Instrumenter } = await loadStryker();
  const silent = new Proxy({}, { get: () => () => false }) as ConstructorParameters<
    typeof Instrumenter
  >[0];
  const options = { plugins: null, excludedMutations: [], ignorers: [] };
  const { mutants } = await new Instrumenter(silent).instrument(
    [{ name, content, mutate: true }],
    options,
  );

  const lineStarts = [
    0,
    ...[...content.matchAll(/[\n\u2028\u2029]/g)].map(({ index }) => index + 1),
  ];
  const offset = ({ line, column }: { line: number; column: number }): number =>
    lineStarts[line]! + column;
  return mutants
    .filter(({ status }) => status !== 'Ignored')
    .map(({ location, mutatorName, replacement }) => ({
      start: offset(location.start),
      end: offset(location.end),
      mutator: mutatorName,
      replacement,
    }));
}

function numberChanges(text: string): Change[] {
  return findNodes<Span & { value: number }>(text, ['NumericLiteral']).map(
    ({ start, end, value }) => ({ start, end, mutator: 'Number', replacement: String(value + 1) }),
  );
}
