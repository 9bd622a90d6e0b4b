// What the teacher's page and the projector know of the room. It follows the host's stream.
import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Card, LiveScreen, RoomSettings, StreamEvents } from '../stream';
import type { Listeners } from './follow-stream';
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
/** The seat to watch live, and its screen once that has come. */
export const watchedSeat = signal<number>();
const lastLive = signal<LiveScreen>();
export const live = computed(() =>
  lastLive.value?.view && lastLive.value.seat === watchedSeat.value ? lastLive.value : undefined,
);

export function followRoom(on: 'page' | 'projector'): void {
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

  const thenPublish =
    <Data>(take: (data: Data) => unknown) =>
    (data: Data): void => {
      take(data);
      publishSoon();
    };
  const listeners: Listeners<StreamEvents> = {
    room: thenPublish(({ cards: all, ...taken }) => {
      cardsBySeat = new Map(all.map((card) => [card.seat, card]));
      takeSettings(taken);
    }),
    card: thenPublish((card) => cardsBySeat.set(card.seat, card)),
    left: thenPublish(({ seat }) => cardsBySeat.delete(seat)),
    settings: thenPublish(takeSettings),
    live: (screen) => (lastLive.value = screen),
  };
  effect(() => {
    const seat = watchedSeat.value;
    return untracked(() => listen(listeners, seat ? `&watch=${seat}&on=${on}` : ''));
  });
  setInterval(tick, TICK_MS);
}
