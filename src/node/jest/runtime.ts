// Jest's module system, with an eye on what the user's code imports.
import { isBuiltin } from 'node:module';
import JestRuntime from 'jest-runtime';
import { isInside } from '../disk';
import { loadLate } from '../install';
import { current } from './current';
import { restoreOldHelpers } from './old-jest';
import { newConsole } from './output';
import { watchModule } from './shared-state';

const OTHER_FRAMEWORKS = /^(node:test|bun:test|vitest|mocha|ava|tape|uvu|@playwright\/test)$/;

export default class Runtime extends JestRuntime {
  constructor(...settings: ConstructorParameters<typeof JestRuntime>) {
    super(...settings);
    const [, environment] = settings;
    environment.global.console = newConsole();
    restoreOldHelpers(this);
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
    return super.requireModule(...args);
  }
}
