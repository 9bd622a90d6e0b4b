// The teacher may hide the pairs' names from a projector. The choice holds in every tab.
import { computed } from '@preact/signals';
import type { Card } from '../stream';
import { keep, keptSignal } from './kept';

const choice = keptSignal('hide-names', 'false');

export const areNamesHidden = computed(() => choice.value === 'true');

export function hideNames(isHidden: boolean): void {
  choice.value = String(isHidden);
  keep('hide-names', choice.value);
}

export function shownName({ seat, name }: Card): string {
  return areNamesHidden.value ? `Seat ${seat}` : name;
}
