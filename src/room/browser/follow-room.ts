// What the teacher's page and the projector both know of the room.
import type { Card, RoomSettings } from '../stream';
import { formatMinutes, turnAt } from '../timer';
import { twoDigits } from '../../common/text';
import { byId, setText } from '../../browser/dom';
import { listen } from './host';

export interface RoomView {
  settings: RoomSettings;
  /** In the order in which they joined. */
  cards: Card[];
  /** By the host's clock. */
  now: number;
}

/** Calls `draw` after each change, and twice a second for the clocks. */
export function followRoomEvents(draw: (view: RoomView) => void): void {
  let cards = new Map<number, Card>();
  let settings: RoomSettings | undefined;
  /** How far the host's clock is ahead of this machine's. */
  let clockOffset = 0;
  let isDrawDue = false;

  const takeSettings = (taken: RoomSettings): void => {
    [settings, clockOffset] = [taken, taken.now - Date.now()];
  };
  const drawNow = (): void => {
    isDrawDue = false;
    if (!settings) return;
    const now = Date.now() + clockOffset;
    drawSettings(settings, now);
    draw({ settings, cards: [...cards.values()], now });
  };
  listen(
    {
      room: ({ cards: all, ...taken }) => {
        cards = new Map(all.map((card) => [card.seat, card]));
        takeSettings(taken);
      },
      card: (card) => cards.set(card.seat, card),
      left: ({ seat }) => cards.delete(seat),
      settings: takeSettings,
    },
    // A busy room sends hundreds of cards a second, and one drawing does for many.
    () => {
      if (!isDrawDue) setTimeout(drawNow, 50);
      isDrawDue = true;
    },
  );
  setInterval(drawNow, 500);
}

function drawSettings({ join, offer, timer }: RoomSettings, now: number): void {
  const turn = timer && turnAt(timer, now);
  const left = turn ? `Swap in ${formatMinutes(turn.secondsLeft)}` : '';
  setText(byId('join'), join);
  setText(byId('offer'), offer ? `Called to step ${twoDigits(offer.step)}.` : '');
  setText(byId('countdown'), turn?.isSwap ? 'Swap the keyboard now!' : left);
  byId('countdown').classList.toggle('light-amber', turn?.isSwap ?? false);
}
