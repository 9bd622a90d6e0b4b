// Ends a child, and all that it started, when the runner has died or the memory is used up.
import { writeSync } from 'node:fs';
import { limits } from '../limits';
import { removeFolder } from '../../node/remove';

const [, , scratchDir = '', parent, role] = process.argv;
/** Buffers live outside the heap, so the heap limit alone would let them fill the machine. */
const MAX_RESIDENT_BYTES = 2.5 * limits.heapMegabytes * 1024 * 1024;

setInterval(() => {
  if (process.ppid !== Number(parent)) {
    die(() => removeFolder(scratchDir));
  }
  if (role !== 'own' && process.memoryUsage.rss() > MAX_RESIDENT_BYTES)
    die(() => writeSync(2, 'out of memory\n'));
}, 100);

function die(lastAct: () => void): void {
  try {
    lastAct();
  } finally {
    // On Windows, children end with their parent. Elsewhere the minus sign takes the whole group.
    process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');
  }
}
