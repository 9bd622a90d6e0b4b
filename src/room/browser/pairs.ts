// The pairs on the teacher's page. Each keeps its place, in the order of joining.
import { byId } from '../../browser/dom';
import { openCode } from './code-dialog';
import type { RoomView } from './follow-room';
import { Tile } from './tile';

const tilesBySeat = new Map<number, Tile>();

export function drawPairs({ cards, settings, now }: RoomView): void {
  const list = byId('pairs');
  for (const card of cards) {
    if (!tilesBySeat.has(card.seat)) {
      tilesBySeat.set(card.seat, new Tile(openCode));
      list.append(tilesBySeat.get(card.seat)!.node);
    }
    tilesBySeat.get(card.seat)!.draw(card, settings.kata, now);
  }

  const seated = new Set(cards.map(({ seat }) => seat));
  for (const [seat, { node }] of tilesBySeat) {
    if (seated.has(seat)) continue;
    // A pair that has gone leaves a gap, which closes once the pointer is elsewhere.
    node.replaceChildren();
    if (list.matches(':hover')) continue;
    node.remove();
    tilesBySeat.delete(seat);
  }
}
