// The room in the watch. Only a workspace that has joined one loads this.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import {
  type RoomStatus,
  describeWatching,
  describeTimer,
  describeTimerOnce,
} from '../../room/status';
import { Swaps } from '../../room/timer';
import { EventSender } from '../../room/event-sender';
import type { WatchLoop } from '../../coach/watch/loop';
import type { RoomWords } from '../../coach/watch/state';
import type { ChosenWorkspace } from '../choose-workspace';
import { portOf, takeOverSeat } from '../room/seat';
import { describeOffers, describeRoomTrouble, watchLabels } from '../room/words';

const HAND_KEY = '!';

/** Delivers once a second, and keeps the watch's view of the room up to date. Gives what takes keys. */
export function followRoom(
  loop: WatchLoop,
  chosen: ChosenWorkspace,
  isPlain: boolean,
): (key: string) => void {
  const sender = new EventSender(portOf(chosen));
  const swaps = new Swaps();
  const tell = (): void => {
    const { offer, timer } = sender.roomStatus;
    if (!loop.state.busy && swaps.isDue(timer, loop.state.report?.turn, Date.now()))
      loop.send({ type: 'asked', command: 'pass' });
    // Where people take turns, the keyboard passes by itself, and nobody should swap again.
    const status = loop.state.report?.turn
      ? { ...sender.roomStatus, timer: null }
      : sender.roomStatus;
    const room = toWords(status, chosen, isPlain);
    const calledTo = offer?.kata === chosen.kata?.name ? offer?.step : undefined;
    if (!isDeepStrictEqual(room, loop.state.room)) loop.send({ type: 'heard', room, calledTo });
  };
  // The timer has a beat of its own, so that it runs on while the host is slow or away.
  setInterval(tell, 250);
  void keepDelivering(sender, chosen);
  return (key) => {
    const { hand } = sender.roomStatus;
    if (key === HAND_KEY && hand !== undefined) sender.setHand(!hand);
    tell();
  };
}

async function keepDelivering(sender: EventSender, chosen: ChosenWorkspace): Promise<never> {
  for (;;) {
    // Practice goes on though the session cannot be written, and the next round tries again.
    await Promise.allSettled([takeOverSeat(chosen)]);
    await sender.deliver();
    await sleep(1000);
  }
}

function toWords(roomStatus: RoomStatus, chosen: ChosenWorkspace, isPlain: boolean): RoomWords {
  const { dir } = chosen.workspace;
  const turn =
    roomStatus.timer && (isPlain ? describeTimerOnce : describeTimer)(roomStatus.timer, Date.now());
  // The screen has four lines for all of this, so the hand shares the timer's.
  const words = {
    timer: [describeWatching(roomStatus), turn, describeHand(roomStatus)].filter(Boolean).join(' '),
    offer: describeOffers(roomStatus, chosen, watchLabels(dir)).join('\n'),
    trouble: describeRoomTrouble(roomStatus, dir),
  };
  return Object.fromEntries(Object.entries(words).filter(([, text]) => text));
}

function describeHand({ hand, seat }: RoomStatus): string | undefined {
  if (hand === undefined) return undefined;
  return hand
    ? `Your hand is up. Press ${HAND_KEY} to lower it.`
    : `Press ${HAND_KEY} to raise a hand for the teacher${seat ? `, from seat ${seat}` : ''}.`;
}
