// jest-circus leaves an AsyncLocalStorage on for each test file. Each holds that file's memory, and
// slows every promise. It is out of our reach, so we learn of it when it is made.
import asyncHooks from 'node:async_hooks';

const storages: asyncHooks.AsyncLocalStorage<unknown>[] = [];

class TrackedStorage<T> extends asyncHooks.AsyncLocalStorage<T> {
  constructor(...options: []) {
    super(...options);
    storages.push(this);
  }
}
Object.defineProperty(asyncHooks, 'AsyncLocalStorage', { value: TrackedStorage });

export function releaseStorages(): void {
  storages.splice(0).forEach((storage) => storage.disable());
}
