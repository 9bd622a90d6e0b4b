// Hands Jest the errors that nothing caught, as Node's `process` would.
import { listen } from '../serve';
import { asOwner } from './context';

type Listener = (...details: unknown[]) => void;

/** Taken now, before a test can replace it. */
const reject = Promise.reject.bind(Promise);
const RealPromise = Promise;

let listeners: Record<string, Listener | undefined> = {};
const marks = new WeakMap<object, () => void>();

/** All that jest-circus uses of `process`. */
export const parentProcess = {
  on: (name: string, listener: Listener): void => void (listeners[name] = listener),
  rawListeners: (): Listener[] => [],
  removeListener: (name: string): void => void (listeners[name] = undefined),
  removeAllListeners: (): void => void (listeners = {}),
};

export function reportUncaught(error: unknown): void {
  asOwner(() => listeners.uncaughtException?.(error));
}

/** Call it once the worker has started. An error before that is no test's, and is for the page. */
export function catchUncaught(): void {
  listen('error', (event) => {
    event.preventDefault();
    reportUncaught(event.error);
  });

  listen('unhandledrejection', (event) => {
    event.preventDefault();
    const onMark = marks.get(event.promise);
    if (onMark) onMark();
    else asOwner(() => listeners.unhandledRejection?.(event.reason, event.promise));
  });

  listen('rejectionhandled', ({ promise }) => listeners.rejectionHandled?.(promise));
}

/**
 * Waits until every promise that is under way has been reported, if it fails. A browser reports in
 * order, so we reject one of our own. The first may overtake them, and the second cannot.
 */
export async function settlePromises(): Promise<void> {
  await new RealPromise<void>((resolve) => marks.set(reject(), resolve));
  await new RealPromise<void>((resolve) => marks.set(reject(), resolve));
}
