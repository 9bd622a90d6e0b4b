import { PROBE_MS } from '../shared/time-limit';

/** A thread that has a core to itself never waits this much longer than one tick of the clock. */
const GAP_MS = 1;

/** How much of a core a thread gets just now. A page can tell only by the gaps while it spins. */
export function shareOfACore(): number {
  const start = performance.now();
  const steps: number[] = [];
  let last = start;
  while (last - start < PROBE_MS) {
    const now = performance.now();
    if (now - last > 0) steps.push(now - last);
    last = now;
  }
  // Browsers blur their clocks, some by as much as 100 ms.
  const tick = steps.reduce((least, step) => Math.min(least, step));
  const lost = steps.reduce((sum, step) => (step > tick + GAP_MS ? sum + step - tick : sum), 0);
  return 1 - lost / (last - start);
}
