// Gives Jest's packages what they ask of Node. scripts/build-workers.js leaves these names out.
import { format } from 'node-inspect-extracted';
import * as path from 'pathe';
import { pathOf, ROOT } from '../../protocol';
import { AsyncLocalStorage } from './context';
import { current } from './current';
import { parentProcess } from './uncaught';

export type PackageLoaders = Record<string, () => unknown>;

/** packages.js, as a function of what it finds around it. The build supplies it. */
declare const packed: (require: unknown, globalThis: object, process: object) => PackageLoaders;

const files = {
  existsSync: (file: string): boolean => Object.hasOwn(current.texts, pathOf(file)),
  readFileSync: (file: string): string => current.texts[pathOf(file)] ?? '',
  writeFileSync: (file: string, text: string): void => void (current.texts[pathOf(file)] = text),
  mkdirSync: (): void => {},
  unlinkSync: (): void => {},
};

const STAND_INS: Record<string, unknown> = {
  assert: { AssertionError: class AssertionError {} },
  async_hooks: { AsyncLocalStorage },
  'graceful-fs': files,
  module: { builtinModules: [] },
  path: { ...path, sep: '/' },
  picomatch: () => () => false,
  util: { format },
  'util/types': { isNativeError: (value: unknown) => value instanceof Error },
  // These are loaded, and then never used.
  '@jest/transform': {},
  'ci-info': {},
  url: {},
};

const require = Object.assign((name: string) => STAND_INS[name.replace('node:', '')], {
  resolve: (name: string) => `/node_modules/${name}/index.js`,
});

/** A new Jest. It keeps its state on `jestGlobal`, which goes when its test file ends. */
export function loadJest(jestGlobal: object): PackageLoaders {
  return packed(require, jestGlobal, { ...parentProcess, env: {}, cwd: () => ROOT });
}
