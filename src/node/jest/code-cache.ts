// Compiling packages is much of any start, and Jest compiles itself again for each test file. This
// compiles each of their files once, and keeps the large ones on disk for the next time.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import vm from 'node:vm';
import { crc32 } from 'node:zlib';
import { listNames, replaceFile } from '../disk';
import { removeFile } from '../remove';

const LARGE = 20_000;
const MODULE_PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname'];

const scripts = new Map<string, { source: string; script: vm.Script }>();
const unsaved = new Map<string, vm.Script>();

type Compile = (this: Module, source: string, filename: string, ...rest: unknown[]) => unknown;

/** Takes over compiling for the files that match, whether Node loads them or Jest. They must not use import(). */
export function reuseCompiledCode(files: RegExp): void {
  const isPackage = (filename: string, source: string): boolean =>
    files.test(filename) && !source.startsWith('#!');
  const { compileFunction } = vm;
  vm.compileFunction = (source, parameters = [], options = {}) => {
    const { filename = '', parsingContext } = options;
    if (!parsingContext || !isPackage(filename, source))
      return compileFunction(source, parameters, options);
    return toScript(source, parameters, filename).runInContext(parsingContext);
  };

  const modules = Module.prototype as unknown as { _compile: Compile };
  const { _compile } = modules;
  modules._compile = function (source, filename, ...rest) {
    if (source.length < LARGE || !isPackage(filename, source))
      return _compile.call(this, source, filename, ...rest);
    const load = toScript(source, MODULE_PARAMETERS, filename).runInThisContext();
    return load.call(
      this.exports,
      this.exports,
      createRequire(filename),
      this,
      filename,
      dirname(filename),
    );
  };
}

/** Call after a run, when the functions that it used have been compiled too. */
export function saveCompiledCode(): void {
  for (const [name, script] of unsaved) {
    ifPossible(() => {
      mkdirSync(cacheDir(), { recursive: true });
      const outdated = listNames(cacheDir()).filter((other) =>
        other.startsWith(name.split('-')[0]!),
      );
      outdated.forEach((other) => removeFile(join(cacheDir(), other)));
      const file = join(cacheDir(), name);
      replaceFile(file, sealed(script.createCachedData()), `${file}.${process.pid}`);
    });
  }
  unsaved.clear();
}

function toScript(source: string, parameters: readonly string[], filename: string): vm.Script {
  const key = `${filename} ${parameters.join()}`;
  const known = scripts.get(key);
  if (known?.source === source) return known.script;

  const name = source.length < LARGE ? undefined : cacheName(filename, key);
  const cachedData = name ? ifPossible(() => readSealed(join(cacheDir(), name))) : undefined;
  const code = `(function (${parameters.join(', ')}) {${source}\n})`;
  const script = new vm.Script(code, { filename, cachedData });
  if (name && (!cachedData || script.cachedDataRejected)) unsaved.set(name, script);
  scripts.set(key, { source, script });
  return script;
}

/** V8 trusts the code that it is given, and dies on a damaged file. So each ends with a checksum. */
function sealed(code: Buffer): Buffer {
  const seal = Buffer.alloc(4);
  seal.writeUInt32LE(crc32(code));
  return Buffer.concat([code, seal]);
}

function readSealed(file: string): Buffer | undefined {
  const bytes = readFileSync(file);
  const code = bytes.subarray(0, -4);
  return crc32(code) === bytes.readUInt32LE(code.length) ? code : undefined;
}

/** Hashing 9 MB would cost what the cache saves. An installed file changes only by a new install. */
function cacheName(filename: string, key: string): string {
  const { size, ctimeMs } = statSync(filename);
  const hash = (...parts: unknown[]): string =>
    createHash('sha1').update(parts.join()).digest('hex').slice(0, 16);
  return `${hash(process.version, process.arch, key)}-${hash(size, ctimeMs)}`;
}

function cacheDir(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'tdd-kata-workbook');
}

/** The cache only saves time, so a home folder that is missing, full or read-only is no error. */
function ifPossible<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
