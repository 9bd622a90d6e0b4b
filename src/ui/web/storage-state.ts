// What the browser's storage has to tell the learner.
import { signal } from '@preact/signals';
import type { StorageEvents, Trouble } from '../../workspace/browser/storage';

export const storageTrouble = signal<Trouble>();
/** Set once another tab has opened this kata. */
export const isPaused = signal(false);
/** What was found damaged, and what has been done about it. */
export const repairs = signal<string[]>([]);

export const storageEvents: StorageEvents = {
  onTrouble: (trouble) => (storageTrouble.value = trouble),
  onOtherTab: () => (isPaused.value = true),
  onRepair: (repair) => (repairs.value = [...repairs.value, repair]),
};

addEventListener('beforeunload', (event) => storageTrouble.value && event.preventDefault());
