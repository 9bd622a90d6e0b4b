// Makes a fast-check property a test like any other: it gives one light, and counts as an assertion.
import type { Expect } from 'expect';

interface FastCheck {
  assert(...args: unknown[]): unknown;
  configureGlobal(settings: object): void;
}

/** Left alone, fast-check takes its seed from the clock, and the same files get different lights. */
const SEED = 1;

const adapted = new WeakMap<object, object>();

/** `sandbox` is the global object of the file's tests. A seed that a test names comes first. */
export function adaptFastCheck(loaded: unknown, sandbox: object): object {
  const fc = loaded as FastCheck;
  if (adapted.has(fc)) return adapted.get(fc)!;
  const own: FastCheck = {
    ...fc,
    configureGlobal: (settings) => fc.configureGlobal({ seed: SEED, ...settings }),
    assert(...args) {
      countAssertion(sandbox);
      return fc.assert(...args);
    },
  };
  // A project may have a fast-check of its own from before it had settings.
  if ('configureGlobal' in fc) own.configureGlobal({});
  const exports = { ...own, default: own, __esModule: true };
  adapted.set(fc, exports);
  return exports;
}

/** This count is only reported. `expect.assertions` has another, so it works as in plain Jest. */
function countAssertion({ expect }: { expect?: Expect }): void {
  expect?.setState({ numPassingAsserts: expect.getState().numPassingAsserts + 1 });
}
