import asyncHooks from 'node:async_hooks';
import childProcess from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { getHeapStatistics } from 'node:v8';

/** Node's own modules are shared by all runs, and these are the ones that tests like to patch. */
const SHARED = [
  childProcess,
  fs,
  fs.promises,
  os,
  path,
  process.stdout,
  process.stderr,
  process.stdin,
];
/** Each run leaves some heap behind. Past this, a new child is quicker than collecting it. */
const MAX_HEAP_BYTES = 200 * 1024 * 1024;

const storages: asyncHooks.AsyncLocalStorage<unknown>[] = [];
class TrackedStorage<T> extends asyncHooks.AsyncLocalStorage<T> {
  constructor(...options: []) {
    super(...options);
    storages.push(this);
  }
}
Object.defineProperty(asyncHooks, 'AsyncLocalStorage', { value: TrackedStorage });

/** Jest leaves one of these on for each test file. Each holds that file's memory, and slows every promise. */
export function releaseStorages(): void {
  storages.splice(0).forEach((storage) => storage.disable());
}

/** Call before a run. The function it returns tells whether the run could disturb the next one. */
export function watchLeftovers(): () => boolean {
  const [handles, functions] = [openHandles(), sharedFunctions()];
  return () =>
    openHandles() > handles ||
    sharedFunctions().some((value, index) => value !== functions[index]) ||
    getHeapStatistics().used_heap_size > MAX_HEAP_BYTES;
}

function openHandles(): number {
  return process.getActiveResourcesInfo().length;
}

function sharedFunctions(): unknown[] {
  return SHARED.flatMap((shared) => Object.values(Object.getOwnPropertyDescriptors(shared)))
    .map((property): unknown => property.value)
    .filter((value) => typeof value === 'function');
}
