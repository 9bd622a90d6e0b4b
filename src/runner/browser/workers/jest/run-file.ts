// Hands one test file to jest-circus, with what it would get from Jest's runtime and environment.
import type { ModernFakeTimers } from '@jest/fake-timers';
import type { Circus } from '@jest/types';
import type { Expect } from 'expect';
import type { FileResult } from '../../../shared/jest/snapshot-failures';
import type { TestFile } from '../../../shared/jest/test-file';
import { JEST_OPTIONS } from '../../../shared/jest/test-run';
import { isProvided } from '../../../shared/provided';
import { ROOT, wholePath } from '../../protocol';
import { newConsole } from './console';
import { current } from './current';
import { settle } from './event-loop';
import { refuseComparison } from './fetch-classes';
import { newJestObject } from './jest-object';
import { loadFastCheck } from './load-fast-check';
import { loadJest } from './load-jest';
import { Modules } from './modules';
import { rewriteEngineError } from './stacks';
import { refuse } from './stop';
import { TestScope } from './test-scope';

type Adapter = { default(...parts: unknown[]): Promise<FileResult> };

/** Jest's defaults, as far as jest-circus reads them. */
export const CONFIG = {
  ...JEST_OPTIONS,
  rootDir: ROOT,
  expand: false,
  fakeTimers: { enableGlobally: false },
  snapshotFormat: { escapeString: false, printBasicPrototype: false },
  snapshotSerializers: [],
  setupFilesAfterEnv: [],
  testMatch: [],
};
const OTHER_ENVIRONMENT = /^\s*\/\*(?:(?!\*\/)[^])*?@jest-environment +(\S+)/;

export function runFile(testFile: TestFile, clock: ModernFakeTimers): Promise<FileResult> {
  const [, environment] = OTHER_ENVIRONMENT.exec(current.texts[current.file] ?? '') ?? [];
  if (environment && !/^(jest-environment-)?node$/.test(environment))
    refuse(`the test environment ${environment}`);

  const jestGlobal = Object.create(globalThis);
  const jest = loadJest(jestGlobal);
  const { ModuleMocker } = jest['jest-mock']!() as typeof import('jest-mock');
  const mocker = new ModuleMocker(globalThis);
  let globals = {};
  const scope = new TestScope(testFile.lateUse);
  const jestObjects: Record<string, object> = {};
  const jestFor = (file: string): object =>
    (jestObjects[file] ??= newJestObject(file, { modules, mocker, clock, scope, jestGlobal }));
  let fastCheck: unknown;
  const provided = (name: string, from: string): unknown => {
    if (name === '@jest/globals') return { ...globals, jest: jestFor(from) };
    if (name === 'fast-check') return (fastCheck ??= loadFastCheck());
    return isProvided(name) ? jest[name]?.() : undefined;
  };
  const modules: Modules = new Modules({ mocker, scope, jestFor, provided });

  const runtime = {
    requireInternalModule: jest['jest-circus/init'],
    requireModule: (file: string) => modules.requireActual(file, file),
    setGlobalsForRuntime: (given: { expect: Expect }) => {
      given.expect.addEqualityTesters([refuseComparison]);
      Object.assign(globalThis, (globals = given));
    },
    unstable_shouldLoadAsEsm: () => false,
    enterTestCode: () => void (scope.isBetweenTests = false),
    leaveTestCode: () => void (scope.isBetweenTests = true),
  };
  const handleTestEvent = (event: Circus.Event, state: Circus.State): Promise<void> | void => {
    // Tests that overlap could not be told apart: see context.ts.
    if (event.name === 'add_test' && event.concurrent) refuse('concurrent tests');
    if ('error' in event) rewriteEngineError(event.error);
    current.tracer?.follow(event, state);
    const followed = testFile.follow(event, state);
    return event.name === 'run_start' || event.name === 'test_done' ? settle() : followed;
  };
  Object.assign(globalThis, { console: newConsole(() => testFile.lateUse.failIfLate('log')) });
  return (jest['jest-circus/runner']!() as Adapter).default(
    { ...CONFIG, updateSnapshot: current.request.approve ? 'all' : 'none' },
    CONFIG,
    { global: jestGlobal, handleTestEvent },
    runtime,
    wholePath(current.file),
  );
}
