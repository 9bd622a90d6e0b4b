// What a test file has started and not finished: timers, reads, servers, work on other threads.
import { createHook } from 'node:async_hooks';

interface Holder {
  ref(): unknown;
  unref(): unknown;
}

/** Taken now, before a test can replace them. */
const { setTimeout, clearTimeout, setImmediate, clearImmediate } = globalThis;

/** What keeps this process alive between runs. */
export const ownHolders: Holder[] = [];

export class PendingWork {
  private readonly cancels: (() => void)[] = [];
  private readonly handles: Partial<Holder>[] = [];
  private readonly hook = createHook({
    init: (_id, type, _trigger, resource) => {
      if (type === 'PROMISE') return;
      if (type === 'Timeout') this.cancels.push(() => clearTimeout(resource as NodeJS.Timeout));
      else if (type === 'Immediate')
        this.cancels.push(() => clearImmediate(resource as NodeJS.Immediate));
      else if (type !== 'MESSAGEPORT') this.handles.push(resource);
    },
  }).enable();

  /** Cancels the timers, and tells whether that was all. Anything else could act in a later run. */
  end(): Promise<boolean> {
    this.hook.disable();
    this.cancels.forEach((cancel) => cancel());
    // A handle that was told not to hold the process open is still there.
    this.handles.forEach((handle) => handle.ref?.());
    return becomesIdle(20);
  }
}

/** Node knows best when nothing is pending: with our own holders gone, it prepares to exit. */
export function becomesIdle(withinMs: number): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (isIdle: boolean): void => {
      ownHolders.forEach((holder) => holder.ref());
      process.off('beforeExit', onIdle);
      clearTimeout(deadline);
      // Node asks again only if the event loop has turned once more.
      setImmediate(resolve, isIdle);
    };
    const onIdle = (): void => settle(true);
    const deadline = setTimeout(settle, withinMs, false).unref();
    process.on('beforeExit', onIdle);
    ownHolders.forEach((holder) => holder.unref());
  });
}
