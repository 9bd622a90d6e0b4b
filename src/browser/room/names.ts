// The teacher may hide the pairs' names from a projector. The choice outlasts a reload.
import type { Card } from '../../core/room/stream';
import { byId } from '../dom';

const hideNames = byId<HTMLInputElement>('hide-names');

export function nameOf({ seat, name }: Card): string {
  return hideNames.checked ? `Seat ${seat}` : name;
}

export function listenToHideNames(onChange: () => void): void {
  hideNames.checked = sessionStorage.getItem('hide-names') === 'true';
  hideNames.onchange = () => {
    sessionStorage.setItem('hide-names', String(hideNames.checked));
    onChange();
  };
}
