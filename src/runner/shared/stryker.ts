import type { Instrumenter as Stryker } from '@stryker-mutator/instrumenter' with {
  'resolution-mode': 'import',
};
import type { CodeChange } from '../mutation/list-mutants';

export async function strykerChanges(
  Instrumenter: typeof Stryker,
  name: string,
  content: string,
): Promise<CodeChange[]> {
  const silent = new Proxy({}, { get: () => () => false }) as ConstructorParameters<
    typeof Stryker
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
