// What the projector's address names: a run, as #run=SEAT/RUN, or a seat to show live, as #live=SEAT.
import { signal } from '@preact/signals';
import { ask } from './host';
import { watchedSeat } from './store';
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
  watchedSeat.value = Number(/^#live=(\d+)$/.exec(hash)?.[1]) || undefined;
  sayTrouble('');
  const markup = run && (await ask(`seats/${run}?unnamed`, sayTrouble));
  if (hash === location.hash) projectedRun.value = markup;
}
