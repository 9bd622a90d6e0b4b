// The teacher may hide the pairs' names from a projector. The choice holds in every tab.
import type { Card } from '../stream';
import { byId } from '../../browser/dom';
import { onKeptChange, keep } from './kept';

export function shownName({ seat, name }: Card): string {
  return areNamesHidden() ? `Seat ${seat}` : name;
}

export function areNamesHidden(): boolean {
  return byId<HTMLInputElement>('hide-names').checked;
}

export function listenToHideNames(): void {
  const box = byId<HTMLInputElement>('hide-names');
  onKeptChange('hide-names', (value) => (box.checked = value === 'true'));
  box.onchange = () => keep('hide-names', String(box.checked));
}
