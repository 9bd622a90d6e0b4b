// `require` for one test file, with Jest's mocks of modules. Jest's own needs Node's `vm` and a disk.
import type { ModuleMocker } from 'jest-mock';
import { dirname, resolve } from 'pathe';
import { nameOf } from '../../../core/paths';
import { spellings } from '../../../testing/jest/spellings';
import { pathOf, ROOT, wholePath } from '../../run/protocol';
import { current } from './current';
import { evaluate } from './stacks';
import { refuse } from './stop';

interface Module {
  exports: unknown;
}

/** What a file finds beside the project's own files. */
export interface Surroundings {
  mocker: ModuleMocker;
  jestFor(file: string): object;
  /** One of Jest's packages, if that is the name of one. */
  provided(name: string, from: string): unknown;
}

export class Modules {
  private loaded = new Map<string, Module>();
  private mocks = new Map<string, unknown>();
  /** The modules to mock, each with its factory if it has one. */
  private readonly mocked = new Map<string, (() => unknown) | undefined>();
  private main?: Module;

  constructor(private readonly around: Surroundings) {}

  require(from: string, name: string): unknown {
    return this.mocked.has(idOf(from, name))
      ? this.requireMock(from, name)
      : this.requireActual(from, name);
  }

  requireActual(from: string, name: string): unknown {
    if (!isPath(name)) return this.around.provided(name, from) ?? refuse(`the module '${name}'`);
    return this.load(findFile(from, name) ?? missing(from, name));
  }

  requireMock(from: string, name: string): unknown {
    const id = idOf(from, name);
    if (!this.mocks.has(id)) {
      const factory = this.mocked.get(id);
      const manual = findFile(id, `./__mocks__/${nameOf(id)}`);
      this.mocks.set(
        id,
        factory ? factory() : manual ? this.load(manual) : this.automock(from, name),
      );
    }
    return this.mocks.get(id);
  }

  mock(from: string, name: string, factory?: () => unknown, isVirtual = false): void {
    if (!isVirtual && !isPath(name)) this.requireActual(from, name);
    if (!isVirtual && isPath(name) && !findFile(from, name)) missing(from, name);
    this.mocked.set(idOf(from, name), factory);
  }

  unmock(from: string, name: string): void {
    this.mocked.delete(idOf(from, name));
  }

  automock(from: string, name: string): unknown {
    const { mocker } = this.around;
    const restore = this.isolate();
    try {
      return mocker.generateFromMetadata(mocker.getMetadata(this.requireActual(from, name))!);
    } finally {
      restore();
    }
  }

  /** Forgets all that was loaded. The function that it returns brings that back. */
  isolate(): () => void {
    const { loaded, mocks } = this;
    [this.loaded, this.mocks] = [new Map(), new Map()];
    return () => void ([this.loaded, this.mocks] = [loaded, mocks]);
  }

  private load(file: string): unknown {
    const { loaded } = this;
    if (loaded.has(file)) return loaded.get(file)!.exports;
    const module = { exports: {}, filename: file, path: dirname(file) };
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
    if ('error' in script) throw Object.assign(new SyntaxError(), script.error);
    const require = Object.assign((name: string) => this.require(file, name), {
      main: this.main,
      resolve: (name: string) => findFile(file, name) ?? refuse(`require.resolve('${name}')`),
    });
    evaluate(path, script.code, {
      module,
      exports: module.exports,
      require,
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
