// The run that the projector's address names, as #run=SEAT/RUN.
import { signal } from '@preact/signals';
import { ask } from './host';
import { sayTrouble } from './trouble';

/** Its markup, which the host has escaped. */
export const projectedRun = signal<string>();

export function followProjectedRun(): void {
  addEventListener('hashchange', loadRun);
  void loadRun();
}

async function loadRun(): Promise<void> {
  const { hash } = location;
  const run = /^#run=(\d+\/\d+)$/.exec(hash)?.[1];
  sayTrouble('');
  const markup = run && (await ask(`seats/${run}`, sayTrouble));
  if (hash === location.hash) projectedRun.value = markup;
}
