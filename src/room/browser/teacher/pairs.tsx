import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { cards, now } from '../store';
import { Tile } from './tile';

/** Each pair keeps its place, in the order of joining. */
export function Pairs(): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const places = useRef<number[]>([]);
  const time = now.value;
  const cardsBySeat = new Map(cards.value.map((card) => [card.seat, card]));
  // A pair that has gone leaves a gap, which closes at the next tick with the pointer elsewhere.
  const heldPlaces = list.current?.matches(':hover') ? places.current : [];
  places.current = [...new Set([...heldPlaces, ...cardsBySeat.keys()])];
  return (
    <ul ref={list} id="pairs" aria-label="Pairs">
      {places.current.map((seat) => {
        const card = cardsBySeat.get(seat);
        return <li key={seat}>{card && <Tile card={card} now={time} />}</li>;
      })}
    </ul>
  );
}
