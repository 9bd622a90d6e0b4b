import { describeTimer } from '../../room/bulletin';
import { Courier } from '../../room/courier';
import type { Chosen } from '../choose-workspace';
import type { Options } from '../options';
import { print } from '../../ui/terminal/output';
import { labelled } from '../../ui/terminal/report';
import { textWidth } from '../../ui/terminal/wrap';
import { portOf, takeOverSeat } from './seat';
import { commandWays, describeOffers, describeTrouble, STILL_SEATED } from './words';

const FOR_A_MOMENT = { first: 700, whole: 2000 };

/** Delivers once, after a plain command, and prints what the room has to say. */
export async function visitRoom({ json }: Options, chosen: Chosen): Promise<void> {
  const { dir } = chosen.workspace;
  const isCarried = await takeOverSeat(chosen);
  const courier = new Courier(portOf(chosen));
  await courier.deliver(FOR_A_MOMENT);
  const { bulletin } = courier;
  const lines = [
    isCarried && !bulletin.hasLostSeat && STILL_SEATED,
    ...describeOffers(bulletin, chosen, commandWays(dir)),
    bulletin.timer && describeTimer(bulletin.timer, Date.now()),
    describeTrouble(bulletin, dir),
  ].flatMap((text) => (text ? labelled('Room', text, textWidth()) : []));
  if (lines.length > 0 && !json) print('', ...lines);
}
