// jest-circus puts each late failure down to a test by Node's AsyncLocalStorage. A browser has none.
// But tests run one at a time, and our timers remember which test set them.

/** The test or the hook that is running. */
let running: unknown;
/** The one that set the timer which is running, if one is. */
let setter: { context: unknown } | undefined;

export class AsyncLocalStorage {
  getStore(): unknown {
    return running;
  }

  async run(context: unknown, work: () => Promise<unknown>): Promise<unknown> {
    const outer = running;
    [running, setter] = [context, undefined];
    try {
      return await work();
    } finally {
      running = outer;
    }
  }
}

/** Whose fault a failure would be just now. */
export function owner(): unknown {
  return setter ? setter.context : running;
}

export function setOwner(to?: { context: unknown }): void {
  setter = to;
}

/** Lets Jest find the owner, where it looks for what is running. */
export function asOwner(report: () => void): void {
  const outer = running;
  running = owner();
  report();
  running = outer;
}
