// `require` for one test file, with Jest's mocks of modules. Jest's own needs Node's `vm` and a disk.
import type { MockMetadata, ModuleMocker } from 'jest-mock';
import { dirname, resolve } from 'pathe';
import { nameOf } from '../../../../common/paths';
import { spellings } from '../../../shared/jest/spellings';
import { pathOf, ROOT, wholePath } from '../../protocol';
import { current } from './current';
import { evaluate } from './evaluate';
import { partOf, refuse } from './stop';
import type { TestScope } from './test-scope';

interface Module {
  exports: unknown;
}

/** What has been loaded, and the mocks that have been made. */
class Registry {
  readonly modules = new Map<string, Module>();
  readonly mocks = new Map<string, unknown>();
}

/** What a file finds beside the project's own files. */
export interface ModuleEnvironment {
  mocker: ModuleMocker;
  scope: TestScope;
  jestFor(file: string): object;
  /** A package that every project gets, if that is the name of one. */
  provided(name: string, from: string): unknown;
}

export class Modules {
  private registry = new Registry();
  /** Set inside `isolateModules`, which loads modules anew but still sees the mocks made before. */
  private isolated?: Registry;
  private readonly mocked = new Set<string>();
  private readonly factories = new Map<string, () => unknown>();
  /** What each module looks like, from which its automatic mocks are made. */
  private readonly shapes = new Map<string, MockMetadata<unknown>>();
  private main?: Module;

  constructor(private readonly around: ModuleEnvironment) {}

  require(from: string, name: string): unknown {
    this.around.scope.lateUse.failIfLate('import');
    return this.mocked.has(idOf(from, name))
      ? this.requireMock(from, name)
      : this.requireActual(from, name);
  }

  requireActual(from: string, name: string): unknown {
    if (!isPath(name)) return this.around.provided(name, from) ?? refuse(`the module '${name}'`);
    return this.load(findFile(from, name) ?? missing(from, name), this.active.modules);
  }

  requireMock(from: string, name: string): unknown {
    const id = idOf(from, name);
    const { mocks } = this.active;
    if (mocks.has(id)) return mocks.get(id);
    if (this.registry.mocks.has(id)) return this.registry.mocks.get(id);
    mocks.set(id, this.makeMock(from, name));
    return mocks.get(id);
  }

  mock(from: string, name: string, factory?: () => unknown, isVirtual = false): void {
    const id = idOf(from, name);
    if (!isVirtual && !isPath(name)) this.requireActual(from, name);
    if (!isVirtual) this.checkExists(from, name);
    this.mocked.add(id);
    if (factory) this.factories.set(id, factory);
  }

  unmock(from: string, name: string): void {
    this.checkExists(from, name);
    this.mocked.delete(idOf(from, name));
  }

  automock(from: string, name: string): unknown {
    const { mocker } = this.around;
    const id = idOf(from, name);
    if (!this.shapes.has(id)) {
      // Modules that import each other find this one empty, and do not go round for ever.
      this.shapes.set(id, mocker.getMetadata({})!);
      this.shapes.set(id, mocker.getMetadata(this.requireUnseen(from, name))!);
    }
    return mocker.generateFromMetadata(this.shapes.get(id)!);
  }

  reset(): void {
    this.registry = new Registry();
    this.isolated = undefined;
    this.around.mocker.clearMocksOnScope(globalThis);
  }

  /** Loads modules anew, until the function that it returns is called. */
  isolate(): () => void {
    if (this.isolated)
      throw new Error('isolateModules cannot be nested inside another isolateModules.');
    this.isolated = new Registry();
    return () => void (this.isolated = undefined);
  }

  private get active(): Registry {
    return this.isolated ?? this.registry;
  }

  private checkExists(from: string, name: string): void {
    const isVirtual = this.factories.has(idOf(from, name));
    if (isPath(name) && !isVirtual && !findFile(from, name)) missing(from, name);
  }

  private makeMock(from: string, name: string): unknown {
    const id = idOf(from, name);
    const factory = this.factories.get(id);
    if (factory) return factory();
    const manual = findFile(id, `./__mocks__/${nameOf(id)}`);
    return manual ? this.load(manual, new Map()) : this.automock(from, name);
  }

  /** Loads a module, and leaves no trace of it or of what it imports. */
  private requireUnseen(from: string, name: string): unknown {
    const { registry, isolated } = this;
    [this.registry, this.isolated] = [new Registry(), undefined];
    try {
      return this.requireActual(from, name);
    } finally {
      [this.registry, this.isolated] = [registry, isolated];
    }
  }

  private load(file: string, loaded: Registry['modules']): unknown {
    if (loaded.has(file)) return loaded.get(file)!.exports;
    const module = partOf('module', { exports: {}, id: file, filename: file, path: dirname(file) });
    this.main ??= module;
    loaded.set(file, module);
    try {
      this.run(file, module);
    } catch (error) {
      loaded.delete(file);
      throw error;
    }
    return module.exports;
  }

  private run(file: string, module: Module): void {
    const path = pathOf(file);
    const script = current.request.scripts[path];
    if (path.endsWith('.json')) return void (module.exports = JSON.parse(current.texts[path]!));
    if (!script) refuse(`an import of ${path}`);
    this.around.scope.throwIfBetweenTests('`require` a file');
    if ('error' in script) throw Object.assign(new SyntaxError(), script.error);
    const require = Object.assign((name: string) => this.require(file, name), {
      main: this.main,
      resolve: (name: string) =>
        isPath(name)
          ? (findFile(file, name) ?? missing(file, name))
          : refuse(`require.resolve('${name}')`),
    });
    evaluate(path, script.code, {
      module,
      exports: module.exports,
      require: partOf('require', require),
      jest: this.around.jestFor(file),
      __filename: file,
      __dirname: dirname(file),
    });
  }
}

function isPath(name: string): boolean {
  return /^[./]/.test(name);
}

function findFile(from: string, name: string): string | undefined {
  return spellings(resolve(dirname(from), name)).find(
    (file) => file.startsWith(wholePath('')) && Object.hasOwn(current.texts, pathOf(file)),
  );
}

/** The same for every way to name a module, even one that is not there. */
function idOf(from: string, name: string): string {
  return isPath(name) ? (findFile(from, name) ?? resolve(dirname(from), name)) : name;
}

function missing(from: string, name: string): never {
  const message = `Cannot find module '${name}' from '${from.replace(`${ROOT}/`, '')}'`;
  throw Object.assign(new Error(message), { code: 'MODULE_NOT_FOUND' });
}
