// What the room has to say in a terminal. Each command in it works as it is printed.
import {
  type RoomStatus,
  describeCall,
  describeConstraint,
  LOST_SEAT,
  type CallLabels,
} from '../../room/status';
import type { ChosenWorkspace } from '../choose-workspace';
import { nameWorkspace } from '../name-workspace';
import { asTyped } from '../../ui/terminal/output';

export const STILL_SEATED = 'You keep your seat: the teacher sees this workspace now.';

/** A command for this workspace, to be typed where the learner stands. */
export function commandIn(dir: string, command: string): string {
  return asTyped(`\`${['kata', command, ...nameWorkspace(dir)].join(' ')}\``);
}

export function commandLabels(dir: string): CallLabels {
  return {
    goTo: (step) => `Run ${commandIn(dir, `goto ${step}`)}`,
    switchTo: () => `Run ${joinAgain(dir)}`,
    takeUp: (constraint) => `Run ${commandIn(dir, `start --with ${constraint}`)}`,
  };
}

export function watchLabels(dir: string): CallLabels {
  return {
    goTo: () => 'Press g to go',
    switchTo: () => `Press q, then run ${joinAgain(dir)}`,
    takeUp: () => 'Press w to take it up',
  };
}

export function describeOffers(
  roomStatus: RoomStatus,
  { kata }: ChosenWorkspace,
  labels: CallLabels,
): string[] {
  const { constraint } = roomStatus;
  const offers = [
    describeCall(roomStatus, kata?.name, labels),
    constraint && describeConstraint(constraint, labels),
  ];
  return offers.filter((words) => typeof words === 'string');
}

export function describeRoomTrouble(
  { trouble, hasLostSeat }: RoomStatus,
  dir: string,
): string | undefined {
  if (!hasLostSeat) return trouble && asTyped(trouble);
  return `${LOST_SEAT} Join again, or run ${commandIn(dir, 'join --leave')}.`;
}

/** With no address, `join` goes to the room that the workspace is in, and gets its kata. */
function joinAgain(dir: string): string {
  return commandIn(dir, 'join');
}
