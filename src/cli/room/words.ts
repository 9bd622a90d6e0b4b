// What the room has to say in a terminal. Each command in it works as it is printed.
import {
  type Bulletin,
  describeCall,
  describeConstraint,
  LOST_SEAT,
  type CallLabels,
} from '../../room/bulletin';
import type { Chosen } from '../choose-workspace';
import { naming } from '../naming';
import { asTyped } from '../../ui/terminal/output';

export const STILL_SEATED = 'You keep your seat: the teacher sees this workspace now.';

/** A command for this workspace, to be typed where the learner stands. */
export function commandIn(dir: string, command: string): string {
  return asTyped(`\`${['kata', command, ...naming(dir)].join(' ')}\``);
}

export function commandWays(dir: string): CallLabels {
  return {
    goTo: (step) => `Run ${commandIn(dir, `goto ${step}`)}`,
    switchTo: () => `Run ${joinAgain(dir)}`,
    takeUp: (constraint) => `Run ${commandIn(dir, `start --with ${constraint}`)}`,
  };
}

export function watchWays(dir: string): CallLabels {
  return {
    goTo: () => 'Press g to go',
    switchTo: () => `Press q, then run ${joinAgain(dir)}`,
    takeUp: () => 'Press w to take it up',
  };
}

export function describeOffers(bulletin: Bulletin, { kata }: Chosen, labels: CallLabels): string[] {
  const { constraint } = bulletin;
  const offers = [
    describeCall(bulletin, kata?.name, labels),
    constraint && describeConstraint(constraint, labels),
  ];
  return offers.filter((words) => typeof words === 'string');
}

export function describeTrouble(
  { trouble, hasLostSeat }: Bulletin,
  dir: string,
): string | undefined {
  if (!hasLostSeat) return trouble && asTyped(trouble);
  return `${LOST_SEAT} Join again, or run ${commandIn(dir, 'join --leave')}.`;
}

/** With no address, `join` goes to the room that the workspace is in, and gets its kata. */
function joinAgain(dir: string): string {
  return commandIn(dir, 'join');
}
