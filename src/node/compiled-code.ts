// Compiling is much of any start, so V8's compiled code of large scripts is kept on disk.
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import { listNames, replaceFile } from './disk';
import { removeFile } from './remove';

export const MODULE_PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname'];

const unsaved = new Map<string, Script>();

export function asFunction(source: string, parameters: readonly string[]): string {
  return `(function (${parameters.join(', ')}) {${source}\n})`;
}

/** Compiles the code of a file, which must not use import(). Each `use` of it has a cache of its own. */
export function compileWithCache(code: string, filename: string, use: string): Script {
  const name = cacheName(filename, use);
  const cachedData = ifPossible(() => readSealed(join(cacheDir(), name)));
  const script = new Script(code, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) unsaved.set(name, script);
  return script;
}

/** Runs a function of MODULE_PARAMETERS as Node runs a CommonJS file. */
export function runAsModule(
  script: Script,
  module: { exports: unknown },
  filename: string,
): unknown {
  const { exports } = module;
  const load = script.runInThisContext();
  return load.call(exports, exports, createRequire(filename), module, filename, dirname(filename));
}

/** Call after the work, when the functions that it used have been compiled too. */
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

/** Hashing 9 MB would cost what the cache saves. A file changes only by a new install or build. */
function cacheName(filename: string, use: string): string {
  const { size, ctimeMs } = statSync(filename);
  const place = crc32([process.version, process.arch, filename, use].join());
  return `${place.toString(16).padStart(8, '0')}-${size}-${ctimeMs}`;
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
