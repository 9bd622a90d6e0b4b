// The room in the watch. Only a workspace that has joined one loads this.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { type Bulletin, describeTimer, describeTurn } from '../../room/bulletin';
import { Courier } from '../../room/courier';
import type { WatchLoop } from '../../coach/watch/loop';
import type { RoomWords } from '../../coach/watch/state';
import type { Chosen } from '../choose-workspace';
import { portOf, takeOverSeat } from '../room/seat';
import { describeOffers, describeTrouble, watchWays } from '../room/words';

const HAND_KEY = '!';

/** Delivers once a second, and keeps the watch's view of the room up to date. Gives what takes keys. */
export function followRoom(
  loop: WatchLoop,
  chosen: Chosen,
  isPlain: boolean,
): (key: string) => void {
  const courier = new Courier(portOf(chosen));
  const tell = (): void => {
    const { offer } = courier.bulletin;
    const room = toWords(courier.bulletin, chosen, isPlain);
    const calledTo = offer?.kata === chosen.kata?.name ? offer?.step : undefined;
    if (!isDeepStrictEqual(room, loop.state.room)) loop.send({ type: 'heard', room, calledTo });
  };
  // The timer has a beat of its own, so that it runs on while the host is slow or away.
  setInterval(tell, 250);
  void keepDelivering(courier, chosen);
  return (key) => {
    const { hand } = courier.bulletin;
    if (key === HAND_KEY && hand !== undefined) courier.setHand(!hand);
    tell();
  };
}

async function keepDelivering(courier: Courier, chosen: Chosen): Promise<never> {
  for (;;) {
    // Practice goes on though the tie cannot be written, and the next round tries again.
    await Promise.allSettled([takeOverSeat(chosen)]);
    await courier.deliver();
    await sleep(1000);
  }
}

function toWords(bulletin: Bulletin, chosen: Chosen, isPlain: boolean): RoomWords {
  const { dir } = chosen.workspace;
  const turn =
    bulletin.timer && (isPlain ? describeTurn : describeTimer)(bulletin.timer, Date.now());
  // The screen has four lines for all of this, so the hand shares the timer's.
  const words = {
    timer: [turn, describeHand(bulletin)].filter(Boolean).join(' '),
    offer: describeOffers(bulletin, chosen, watchWays(dir)).join('\n'),
    trouble: describeTrouble(bulletin, dir),
  };
  return Object.fromEntries(Object.entries(words).filter(([, text]) => text));
}

function describeHand({ hand }: Bulletin): string | undefined {
  if (hand === undefined) return undefined;
  return hand
    ? `Your hand is up. Press ${HAND_KEY} to lower it.`
    : `Press ${HAND_KEY} to raise a hand for the teacher.`;
}
