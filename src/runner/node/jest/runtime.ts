// Jest's module system, with an eye on what the user's code imports. Jest takes a subclass as its
// `runtime`, but the methods and the order of the settings are no public API.
import { createRequire, isBuiltin } from 'node:module';
import JestRuntime from 'jest-runtime';
import { isInside } from '../../../node/disk';
import { loadLate } from '../../../node/install';
import { adaptFastCheck } from '../../shared/jest/properties';
import { current } from './current';
import { restoreOldHelpers } from './old-jest';
import { newConsole } from './output';
import { watchModule } from './shared-state';
import { OTHER_FRAMEWORKS } from '../other-frameworks';

/** Jest's helpers that keep no state and see no test's values. Jest itself shares chalk in this way. */
const SHARED_HELPERS = ['@babel/code-frame', 'picomatch', 'pure-rand'];

/** Jest would read its own files again for each test file. */
const jestFiles = new Map<string, string>();

export default class Runtime extends JestRuntime {
  private readonly filesRead: Map<string, string>;
  private readonly sandbox: object;
  private readonly lateUse = current.testFile!.lateUse;

  constructor(...settings: ConstructorParameters<typeof JestRuntime>) {
    super(...settings);
    const [, environment, , , filesRead] = settings;
    jestFiles.forEach((text, file) => filesRead.set(file, text));
    this.filesRead = filesRead;
    this.sandbox = environment.global;
    environment.global.console = newConsole(() => this.lateUse.failIfLate('log'));
    restoreOldHelpers(this);
  }

  override requireInternalModule<T>(from: string, name?: string): T {
    if (name)
      return SHARED_HELPERS.includes(name)
        ? createRequire(from)(name)
        : super.requireInternalModule(from, name);
    // With no name this is jest-circus itself, and what is read meanwhile is Jest's own.
    const before = new Set(this.filesRead.keys());
    const circus = super.requireInternalModule<T>(from);
    for (const [file, text] of this.filesRead) if (!before.has(file)) jestFiles.set(file, text);
    return circus;
  }

  override requireModuleOrMock<T>(from: string, name: string): T {
    this.lateUse.failIfLate('import');
    return super.requireModuleOrMock(from, name);
  }

  override requireModule<T>(...args: Parameters<JestRuntime['requireModule']>): T {
    const [from, name = '', options] = args;
    if (options?.isInternalModule) return super.requireModule(...args);
    current.startClock();
    if (OTHER_FRAMEWORKS.test(name) && isInside(current.request.dir, from)) {
      throw new Error(
        `Jest never sees the tests of '${name}'. Delete this import: describe, it and expect need none.`,
      );
    }
    if (isBuiltin(name)) watchModule(name, loadLate(name) as object);
    const loaded = super.requireModule<T>(...args);
    const isOwnImport = isInside(current.request.dir, from) && !from.includes('node_modules');
    return name === 'fast-check' && isOwnImport
      ? (adaptFastCheck(loaded, this.sandbox) as T)
      : loaded;
  }
}
