// What the type checker is given for a project: its files, and Jest's and Node's types from our install.
import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CHECK_OPTIONS } from '../../shared/compile/type-errors';
import { ancestors, withSlashes } from '../../../node/disk';
import { packageDir } from '../../../node/install';
import type { CheckRequest } from '../protocol';
import { PROVIDED } from '../../shared/provided';
import { REMOVED_MATCHERS } from '../../shared/removed-matchers';
import { scratchDir } from '../serve';

const TYPE_ROOTS = ['@types/jest', '@types/node'].map((name) => dirname(packageDir(name)));
const OURS = Object.fromEntries(PROVIDED.map((name) => [name, withSlashes(packageDir(name))]));
/** An empty module, which the build writes. */
const NOTHING = withSlashes(join(__dirname, 'nothing.d.ts'));
/** Jest's types import this for its settings alone, and it brings 200 files to every check. */
const LEFT_OUT = { '@jest/schemas': [NOTHING] };
/** These declare globals of the same names as Jest's. */
const CLASHING_TYPES = /mocha|jasmine|vitest|^bun/;

export function describeProgram({ dir, roots, settings }: CheckRequest): {
  files: string[];
  options: object;
} {
  const inDir = (paths: string[]): string[] => paths.map((path) => withSlashes(join(dir, path)));
  const aliases = Object.entries(settings.aliases).map(([from, to]) => [from, inDir(to)]);
  // Jest is always ours, but a project runs the fast-check that it has installed.
  const hasFastCheck = ancestors(dir).some((it) => existsSync(join(it, 'node_modules/fast-check')));
  const provided = Object.entries(OURS)
    .filter(([name]) => name !== 'fast-check' || !hasFastCheck)
    .map(([name, path]) => [name, [path]]);
  const types = settings.types.filter((name) => !CLASHING_TYPES.test(name));
  const typeRoots = ancestors(dir).map((folder) => join(folder, 'node_modules', '@types'));
  return {
    // With no file at all, the compiler would read no library.
    files: [NOTHING, ...inDir(roots), ...(settings.oldJest ? [writeOldTypes()] : [])],
    options: {
      ...CHECK_OPTIONS,
      ...settings.checks,
      ...settings.emit,
      types: [...new Set(['jest', 'node', ...types])],
      typeRoots: [...TYPE_ROOTS, ...typeRoots].map((root) => withSlashes(root)),
      paths: { ...Object.fromEntries([...provided, ...aliases]), ...LEFT_OUT },
    },
  };
}

/** The types of what old-jest.ts puts back. */
function writeOldTypes(): string {
  const file = withSlashes(join(scratchDir, 'old-jest.d.ts'));
  const matchers = Object.keys(REMOVED_MATCHERS).map((name) => `${name}(...args: any[]): R;`);
  const text = `import 'expect';
    declare module 'expect' { interface Matchers<R> { ${matchers.join(' ')} } }
    declare global {
      namespace jest {
        interface Matchers<R> { ${matchers.join(' ')} }
        function genMockFromModule<T>(name: string): T;
        function resetModuleRegistry(): typeof jest;
        function runTimersToTime(ms: number): typeof jest;
        function useFakeTimers(kind: 'modern' | 'legacy'): typeof jest;
      }
    }`;
  writeFileSync(file, text);
  return file;
}
