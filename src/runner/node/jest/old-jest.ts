// What Jest 30 has removed or changed, put back for a project that asks for an earlier version.
import type JestRuntime from 'jest-runtime';
import { REMOVED_MATCHERS } from '../../shared/removed-matchers';
import { current } from './current';

type Matcher = (this: { promise?: string }, received: unknown, ...expected: unknown[]) => unknown;
type JestObject = Record<string, (...args: unknown[]) => unknown>;

/** `expect.extend` takes new matchers, but only this shows the ones that are there. */
const MATCHERS = Symbol.for('$$jest-matchers-object');

export function oldDefaults(): Record<string, unknown> {
  const { oldJest = Infinity } = current.request.settings;
  return {
    ...(oldJest < 29 && { snapshotFormat: { escapeString: true, printBasicPrototype: true } }),
    ...(oldJest < 27 && { fakeTimers: { legacyFakeTimers: true } }),
  };
}

export function restoreOldGlobals(sandbox: typeof globalThis): void {
  const { oldJest } = current.request.settings;
  if (!oldJest) return;
  const { matchers } = Reflect.get(sandbox, MATCHERS) as { matchers: Record<string, Matcher> };
  for (const [old, now] of Object.entries(REMOVED_MATCHERS)) matchers[old] = matchers[now]!;
  // After `rejects`, Jest hands toThrow the error itself, and knows it by that name alone.
  matchers.toThrowError = function (received, ...expected) {
    const rethrow = (): void => {
      if (typeof received === 'object' && received && 'message' in received) throw received;
    };
    return matchers.toThrow!.call(this, this.promise ? rethrow : received, ...expected);
  };
  if (oldJest < 27) Object.assign(sandbox, { fail });
}

/** Each module has a `jest` object of its own, made by a part of the runtime that is private. */
export function restoreOldHelpers(runtime: JestRuntime): void {
  if (!current.request.settings.oldJest) return;
  const maker = Reflect.get(runtime, 'jestGlobals') as { buildJestObject(from: string): object };
  const build = maker.buildJestObject.bind(maker);
  maker.buildJestObject = (from) => {
    const jest = build(from) as JestObject;
    const { useFakeTimers } = jest;
    return Object.assign(jest, {
      genMockFromModule: jest.createMockFromModule,
      resetModuleRegistry: jest.resetModules,
      runTimersToTime: jest.advanceTimersByTime,
      useFakeTimers: (kind: unknown) =>
        useFakeTimers!(typeof kind === 'string' ? { legacyFakeTimers: kind === 'legacy' } : kind),
    });
  };
}

function fail(reason: unknown = 'Failed'): never {
  throw typeof reason === 'string' ? new Error(reason) : reason;
}
