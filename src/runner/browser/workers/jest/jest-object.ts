// The `jest` that each file is given. Its mocks and its fake timers are Jest's own.
import type { ModernFakeTimers } from '@jest/fake-timers';
import type { ModuleMocker } from 'jest-mock';
import type { Modules } from './modules';
import { refuse } from './stop';
import type { TestScope } from './test-scope';

export interface JestParts {
  modules: Modules;
  mocker: ModuleMocker;
  clock: ModernFakeTimers;
  scope: TestScope;
  /** Where jest-circus looks for its settings. */
  jestGlobal: Record<symbol, unknown>;
}

const OF_THE_MOCKER = ['fn', 'spyOn', 'mocked', 'isMockFunction'] as const;
const OF_THE_CLOCK = [
  ...(['advanceTimersByTime', 'advanceTimersByTimeAsync', 'advanceTimersToNextFrame'] as const),
  ...(['advanceTimersToNextTimer', 'advanceTimersToNextTimerAsync', 'clearAllTimers'] as const),
  ...(['runAllTicks', 'runAllTimers', 'runAllTimersAsync'] as const),
  ...(['runOnlyPendingTimers', 'runOnlyPendingTimersAsync'] as const),
  ...(['getRealSystemTime', 'getTimerCount', 'now', 'setSystemTime'] as const),
];
const REFUSED = [
  ...['autoMockOn', 'enableAutomock', 'deepUnmock', 'onGenerateMock', 'getSeed', 'retryTimes'],
  ...['runAllImmediates', 'unstable_mockModule', 'unstable_unmockModule'],
];

export function newJestObject(
  from: string,
  { modules, mocker, clock, scope, jestGlobal }: JestParts,
): object {
  const chained =
    <Given extends unknown[]>(act: (...given: Given) => unknown) =>
    (...given: Given): object => (act(...given), jest);
  const mock = chained((name: string, factory?: () => unknown, options?: { virtual?: boolean }) =>
    modules.mock(from, name, factory, options?.virtual),
  );
  const unmock = chained((name: string) => modules.unmock(from, name));
  const clockInTest = (): ModernFakeTimers => {
    scope.throwIfBetweenTests('access a property or method of the Jest environment');
    return clock;
  };
  const jest: object = {
    ...methodsOf(() => mocker, OF_THE_MOCKER),
    ...methodsOf(clockInTest, OF_THE_CLOCK),
    ...Object.fromEntries(REFUSED.map((name) => [name, () => refuse(`jest.${name}`)])),
    replaceProperty: (object: Record<string, unknown>, name: string, value: unknown) => {
      // To read what a page lacks is to be refused by name. Jest would only say that it is not there.
      void object?.[name];
      return mocker.replaceProperty(object, name, value);
    },
    clearAllMocks: chained(() => mocker.clearAllMocks()),
    resetAllMocks: chained(() => mocker.resetAllMocks()),
    restoreAllMocks: chained(() => mocker.restoreAllMocks()),

    useFakeTimers: chained((config?: { legacyFakeTimers?: boolean }) =>
      config?.legacyFakeTimers
        ? refuse('legacy fake timers')
        : clock.useFakeTimers(config as never),
    ),
    useRealTimers: chained(() => clockInTest().useRealTimers()),
    setTimerTickMode: chained(clock.setTimerTickMode.bind(clock)),
    setTimeout: chained((ms: number) => (jestGlobal[Symbol.for('TEST_TIMEOUT_SYMBOL')] = ms)),
    isEnvironmentTornDown: () => false,

    ...{ mock, doMock: mock, unmock, dontMock: unmock },
    ...{ disableAutomock: () => jest, autoMockOff: () => jest },
    setMock: (name: string, value: unknown) => mock(name, () => value),
    requireActual: (name: string) => modules.requireActual(from, name),
    requireMock: (name: string) => modules.requireMock(from, name),
    createMockFromModule: (name: string) => modules.automock(from, name),
    resetModules: chained(() => modules.reset()),
    isolateModules: chained((work: () => void) => {
      const restore = modules.isolate();
      try {
        work();
      } finally {
        restore();
      }
    }),
    isolateModulesAsync: async (work: () => Promise<void>) => {
      const restore = modules.isolate();
      try {
        await work();
      } finally {
        restore();
      }
    },
  };
  return jest;
}

function methodsOf<T>(getOwner: () => T, names: readonly (keyof T)[]): object {
  const methodNamed =
    (name: keyof T) =>
    (...given: unknown[]): unknown => {
      const owner = getOwner();
      return Reflect.apply(owner[name] as () => unknown, owner, given);
    };
  return Object.fromEntries(names.map((name) => [name, methodNamed(name)]));
}
