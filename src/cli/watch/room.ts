// The room on a learner's terminal. Only a workspace that has joined one loads this.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { WatchLoop } from '../../core/watch/loop';
import type { RoomWords } from '../../core/watch/state';
import {
  describeCall,
  describeTimer,
  describeTurn,
  LOST_SEAT,
  type Ways,
} from '../../core/room/bulletin';
import { Courier } from '../../core/room/courier';
import { diskPort } from '../../workshop/room/learner/disk-port';
import type { Chosen } from '../choose-workspace';
import type { Options } from '../options';
import { asTyped, print } from '../print/output';
import { labelled } from '../print/report';
import { textWidth } from '../print/wrap';

const WAYS: Ways = {
  goTo: (step) => asTyped(`Run \`kata goto ${step}\``),
  switchTo: () => 'Ask them how to switch',
  takeUp: (constraint) => asTyped(`Run \`kata start --with ${constraint}\``),
};
const FOR_A_MOMENT = { first: 700, whole: 2000 };

/** Delivers once a second, and keeps the watch's view of the room up to date. */
export async function followRoom(
  loop: WatchLoop,
  { workspace, kata }: Chosen,
  isPlain: boolean,
): Promise<never> {
  const courier = new Courier(diskPort(workspace, kata));
  // The timer has a beat of its own, so that it runs on while the host is slow or away.
  setInterval(() => {
    const { offer, timer, hasLostSeat, trouble = hasLostSeat && LOST_SEAT } = courier.bulletin;
    const room: RoomWords = {
      ...(offer && {
        offer: describeCall({ offer }, kata?.name, { ...WAYS, goTo: () => 'Press g to go' }),
      }),
      ...(timer && { timer: (isPlain ? describeTurn : describeTimer)(timer, Date.now()) }),
      ...(trouble && { trouble }),
    };
    if (!isDeepStrictEqual(room, loop.state.room))
      loop.send({
        type: 'heard',
        room,
        calledTo: offer?.kata === kata?.name ? offer?.step : undefined,
      });
  }, 250);
  for (;;) {
    await courier.deliver();
    await sleep(1000);
  }
}

/** Delivers once, after a plain command, and prints what the room has to say. */
export async function visitRoom({ json }: Options, { workspace, kata }: Chosen): Promise<void> {
  const courier = new Courier(diskPort(workspace, kata));
  await courier.deliver(FOR_A_MOMENT);
  const { timer, hasLostSeat, trouble = hasLostSeat && LOST_SEAT } = courier.bulletin;
  const lines = [
    describeCall(courier.bulletin, kata?.name, WAYS),
    timer && describeTimer(timer, Date.now()),
    trouble,
  ].flatMap((text) => (text ? labelled('Room', text, textWidth()) : []));
  if (lines.length > 0 && !json) print('', ...lines);
}
