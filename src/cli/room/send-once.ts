import { describeTimer } from '../../room/status';
import { EventSender } from '../../room/event-sender';
import type { ChosenWorkspace } from '../choose-workspace';
import type { Options } from '../options';
import { print } from '../../ui/terminal/output';
import { labelled } from '../../ui/terminal/report';
import { textWidth } from '../../ui/terminal/wrap';
import { portOf, takeOverSeat } from './seat';
import { commandLabels, describeOffers, describeRoomTrouble, STILL_SEATED } from './words';

const FOR_A_MOMENT = { first: 700, whole: 2000 };

/** Delivers once, after a plain command, and prints what the room has to say. */
export async function sendOnce({ json }: Options, chosen: ChosenWorkspace): Promise<void> {
  const { dir } = chosen.workspace;
  const isCarried = await takeOverSeat(chosen);
  const sender = new EventSender(portOf(chosen));
  await sender.deliver(FOR_A_MOMENT);
  const { roomStatus } = sender;
  const lines = [
    isCarried && !roomStatus.hasLostSeat && STILL_SEATED,
    ...describeOffers(roomStatus, chosen, commandLabels(dir)),
    roomStatus.timer && describeTimer(roomStatus.timer, Date.now()),
    describeRoomTrouble(roomStatus, dir),
  ].flatMap((text) => (text ? labelled('Room', text, textWidth()) : []));
  if (lines.length > 0 && !json) print('', ...lines);
}
