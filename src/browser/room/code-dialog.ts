// The dialog with one pair's code. The host has escaped the markup that it sends.
import type { Card } from '../../core/room/stream';
import { byId } from '../dom';
import { ask } from './host';
import { nameOf } from './names';
import { type Reading, runShown, turnPage } from './reading';
import { lastTrouble } from './trouble';

const dialog = byId<HTMLDialogElement>('code');
let reading: Reading | undefined;

export function listenToDialog(): void {
  byId('earlier').onclick = () => reading && read(turnPage(reading, -1));
  byId('later').onclick = () => reading && read(turnPage(reading, 1));
  byId('close').onclick = () => dialog.close();
}

export function openCode(card: Card): void {
  byId('code-name').textContent = nameOf(card);
  byId('snapshot').replaceChildren();
  dialog.showModal();
  void read({ card });
}

/** Keeps an open dialog up to date. */
export function refreshCode(card: Card): void {
  const hasNewRun = card.snapshots !== reading?.card.snapshots;
  if (isReading(card.seat) && hasNewRun) void read({ ...reading, card });
}

export function closeCode(seat: number): void {
  if (isReading(seat)) dialog.close();
}

function isReading(seat: number): boolean {
  return dialog.open && reading?.card.seat === seat;
}

async function read(asked: Reading): Promise<void> {
  reading = asked;
  const { seat, snapshots } = asked.card;
  const shown = runShown(asked);
  const markup = await ask(`seats/${seat}/${shown}`);
  // A later click may have overtaken this one.
  if (reading !== asked) return;
  byId('position').textContent = `${shown} of ${snapshots}`;
  byId('earlier').ariaDisabled = String(shown <= 1);
  byId('later').ariaDisabled = String(shown >= snapshots);
  if (markup === undefined) byId('snapshot').textContent = lastTrouble();
  else byId('snapshot').innerHTML = markup;
}
