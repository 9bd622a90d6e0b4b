// The dialog with one pair's code. The host has escaped the markup that it sends.
import { byId, nameOf } from './room.dom.js';
import { ask } from './room.host.js';

/** The card of the pair that is being read, and which of its runs. With no number, the newest. */
let reading;

export function openCode(card) {
  byId('code-name').textContent = nameOf(card);
  byId('snapshot').replaceChildren();
  byId('code').showModal();
  read(card);
}

/** Keeps an open dialog up to date. */
export function refreshCode(card) {
  if (isReading(card.seat) && card.snapshots !== reading.card.snapshots) read(card, reading.number);
}

export function closeCode(seat) {
  if (isReading(seat)) byId('code').close();
}

export function turnPage(by) {
  const { card, number = card.snapshots } = reading;
  const wanted = Math.max(number + by, 1);
  read(card, wanted < card.snapshots ? wanted : undefined);
}

function isReading(seat) {
  return byId('code').open && reading.card.seat === seat;
}

async function read(card, number) {
  const asked = (reading = { card, number });
  const shown = number ?? card.snapshots;
  const markup = await ask(`seats/${card.seat}/${shown}`);
  // A later click may have overtaken this one.
  if (reading !== asked) return;
  byId('position').textContent = `${shown} of ${card.snapshots}`;
  byId('earlier').ariaDisabled = shown <= 1;
  byId('later').ariaDisabled = shown >= card.snapshots;
  if (markup === undefined) byId('snapshot').textContent = byId('trouble').textContent;
  else byId('snapshot').innerHTML = markup;
}
