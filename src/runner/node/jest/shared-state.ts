// Jest gives each test file new globals, but Node's modules and Node's own globals are shared by all
// runs in a process. After a run that may have changed any of them, the process is replaced.
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import { getDefaultHighWaterMark } from 'node:stream';
import { getHeapStatistics } from 'node:v8';
import { current } from './current';
import { Fingerprint } from '../../shared/jest/fingerprint';

/** The modules whose state a fingerprint can see. To use any other is to spend the process. */
const PLAIN_MODULE =
  /^(node:)?(assert|buffer|child_process|constants|crypto|events|fs|os|path|querystring|readline|stream|string_decoder|timers|tty|url|util|zlib)(\/|$)/;
/** Jest gives each test file its own copy of these. */
const COPIED_MODULE = /^(node:)?(process|module)$/;
const GLOBALS_WITH_HIDDEN_STATE = /^(PerformanceObserver|WebSocket)$/;
/** Each run leaves some heap behind. Past this, a new child is quicker than collecting it. */
const MAX_HEAP_BYTES = 200 * 1024 * 1024;

/** Opened now, since a stream that is still opening changes by itself. */
const STREAMS = [process.stdout, process.stderr, process.stdin];

const fingerprint = new Fingerprint();
const modules = new Set<object>();

/** Call before the user's code gets one of Node's modules. */
export function watchModule(name: string, module: object): void {
  if (COPIED_MODULE.test(name) || modules.has(module)) return;
  if (!PLAIN_MODULE.test(name)) return void (current.isSpent = true);
  modules.add(module);
  // Some members are made when they are first read.
  const members = Object.values(module);
  [module, ...members].forEach((it) => fingerprint.add(it));
  fingerprint.add((module as typeof import('node:util')).inspect?.defaultOptions);
}

/** Jest hands Node's globals over when they are first read, and that is when we look at them. */
export function watchGlobals(sandbox: object): void {
  for (const shared of [Array, Promise, Map, Set]) fingerprint.add(shared);
  // Jest's copy of `process` holds the very same functions.
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(process)))
    if (typeof value === 'function') fingerprint.add(value);
  for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(sandbox))) {
    // Jest has read some by itself, such as `performance` for its fake timers.
    if (property.value && property.value === Reflect.get(globalThis, name))
      fingerprint.add(property.value);
    if (!property.get || !property.configurable) continue;
    const get = (): unknown => {
      const value: unknown = property.get!();
      if (GLOBALS_WITH_HIDDEN_STATE.test(name)) current.isSpent = true;
      else fingerprint.add(value);
      // A fingerprint calls no getter.
      if (name === 'crypto') fingerprint.add(crypto.subtle);
      return value;
    };
    Object.defineProperty(sandbox, name, { ...property, get });
  }
}

/** Call before a run. The function that it returns tidies up, and tells whether that was enough. */
export function guardProcess(): () => boolean {
  const [variables, dir, before] = [{ ...process.env }, process.cwd(), hiddenState()];
  // The streams lead to node:fs, which must have made its members by then.
  watchModule('fs', fs);
  for (const stream of STREAMS) fingerprint.add(stream);
  return () => {
    for (const name of Object.keys(process.env)) if (!(name in variables)) delete process.env[name];
    for (const [name, value] of Object.entries(variables))
      if (process.env[name] !== value) process.env[name] = value;
    process.chdir(dir);
    process.exitCode = undefined;
    const isFull = getHeapStatistics().used_heap_size > MAX_HEAP_BYTES;
    return !current.isSpent && !isFull && !fingerprint.hasChanged() && hiddenState() === before;
  };
}

function hiddenState(): string {
  return [
    process.title,
    process.umask(),
    process.hasUncaughtExceptionCaptureCallback(),
    performance.getEntries().length,
    Object.keys(globalThis).length,
    EventEmitter.defaultMaxListeners,
    EventEmitter.captureRejections,
    getDefaultHighWaterMark(true),
    getDefaultHighWaterMark(false),
  ].join();
}
