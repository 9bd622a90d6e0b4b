// The table of pairs on the teacher's page.
import type { Card } from '../../core/room/stream';
import { byId, setText } from '../dom';
import { closeCode, openCode, refreshCode } from './code-dialog';
import { neediestFirst } from './need';
import { PairRow } from './pair-row';

const rowsBySeat = new Map<number, PairRow>();

export function takeAllCards(cards: Card[]): void {
  const seated = new Set(cards.map(({ seat }) => seat));
  [...rowsBySeat.keys()].filter((seat) => !seated.has(seat)).forEach(removePair);
  cards.forEach(takeCard);
}

export function takeCard(card: Card): void {
  const row = rowsBySeat.get(card.seat) ?? addPair(card);
  row.take(card);
  refreshCode(card);
}

export function removePair(seat: number): void {
  rowsBySeat.get(seat)?.node.remove();
  rowsBySeat.delete(seat);
  closeCode(seat);
}

export function drawPairs(now: number): void {
  const rows = [...rowsBySeat.values()].sort((a, b) => neediestFirst(a.card, b.card));
  rows.forEach((row) => row.draw(now));
  arrange(rows);
  setText(
    byId('summary'),
    rows.length === 0
      ? 'Nobody has joined yet.'
      : `${rows.length} in the room, with those longest red, amber or silent first. Click one for its code.`,
  );
}

function addPair(card: Card): PairRow {
  const row = new PairRow(card);
  row.node.onclick = () => openCode(row.card);
  rowsBySeat.set(card.seat, row);
  return row;
}

/** Moves only the rows that are out of place, and gives back the focus that a move takes away. */
function arrange(rows: PairRow[]): void {
  const [body, focused] = [byId('pairs'), document.activeElement];
  rows.forEach(({ node }, index) => {
    if (body.children[index] !== node) body.insertBefore(node, body.children[index] ?? null);
  });
  if (focused instanceof HTMLElement && document.activeElement !== focused) {
    focused.focus({ preventScroll: true });
  }
}
