// What the teacher's page and the projector know of the room. It follows the host's stream.
import { batch, computed, signal } from '@preact/signals';
import type { Card, RoomSettings } from '../stream';
import { listen } from './host';

/** A busy room sends hundreds of cards a second, and one drawing does for many. */
const GATHER_MS = 50;
const TICK_MS = 500;

/** Undefined until the host has answered. */
export const settings = signal<RoomSettings>();
export const roomKata = computed(() => settings.value?.kata);
/** In the order in which they joined. */
export const cards = signal<Card[]>([]);
/** By the host's clock. */
export const now = signal(0);

export function followRoom(): void {
  let cardsBySeat = new Map<number, Card>();
  let newSettings: RoomSettings | undefined;
  /** How far the host's clock is ahead of this machine's. */
  let clockOffset = 0;
  let isPublishDue = false;

  const takeSettings = (taken: RoomSettings): void => {
    newSettings = taken;
    clockOffset = taken.now - Date.now();
  };
  const tick = (): void => {
    now.value = Date.now() + clockOffset;
  };
  const publish = (): void => {
    cards.value = [...cardsBySeat.values()];
    if (newSettings) {
      settings.value = newSettings;
      tick();
    }
    newSettings = undefined;
    isPublishDue = false;
  };
  const publishSoon = (): void => {
    if (!isPublishDue) setTimeout(() => batch(publish), GATHER_MS);
    isPublishDue = true;
  };

  listen(
    {
      room: ({ cards: all, ...taken }) => {
        cardsBySeat = new Map(all.map((card) => [card.seat, card]));
        takeSettings(taken);
      },
      card: (card) => cardsBySeat.set(card.seat, card),
      left: ({ seat }) => cardsBySeat.delete(seat),
      settings: takeSettings,
    },
    publishSoon,
  );
  setInterval(tick, TICK_MS);
}
