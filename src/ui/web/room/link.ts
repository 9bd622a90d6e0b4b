// A pair link: making one, coming by one, and the stream that it gives.
import { bytesToHex } from '@noble/hashes/utils';
import { followStream, type Listeners } from '../../../room/browser/follow-stream';
import { Refusal } from '../../../room/refusal';
import { SESSION_FORMAT } from '../../../room/session';
import {
  answerSchema,
  enteredSchema,
  linkSchema,
  type PackedFiles,
  type SeatEvents,
} from '../../../room/sharing/protocol';
import { askRoom } from './port';
import { type Pairing, readPairing, roomBase, SEAT, writePairing, writeSession } from './stored';

export function addressOf(link: string, kataName: string): string {
  return `${roomBase()}book/${kataName}/practise.html#pair=${link}`;
}

/** If the seat has a link already, this person joins it, and does not drive. */
export async function makeLink(): Promise<void> {
  const person = newPerson();
  const { link, isNew } = await askRoom('invite', { person }, linkSchema);
  writePairing({ link, person, isGuest: false, handover: isNew ? 1 : undefined, attempts: {} });
}

/** `leaveOwnSeat` is called once the link is known to be good, unless it is for that very seat. */
export async function comeByLink(link: string, leaveOwnSeat: () => Promise<void>): Promise<void> {
  if (readPairing()?.link === link) return;
  const person = newPerson();
  const { isOwner, seatName } = await askRoom(
    `pair/${encodeURIComponent(link) || '-'}/enter`,
    { person },
    enteredSchema,
  );
  if (!isOwner) {
    await leaveOwnSeat();
    // A guest never learns the room's code, and sends with the link.
    const place = { url: `${roomBase()}join/guest`, joinedAt: 0, cursor: '' };
    writeSession(SEAT, { format: SESSION_FORMAT, name: seatName, secret: link, ...place });
  }
  writePairing({ link, person, isGuest: !isOwner, attempts: {} });
}

export function askLink(
  { link, person }: Pairing,
  action: 'enter' | 'take' | 'pass' | 'late' | 'end',
  body: { name?: string; handover?: number; files?: PackedFiles } = {},
): Promise<{ isPassed?: boolean }> {
  return askRoom(`pair/${link}/${action}`, { person, ...body }, answerSchema);
}

interface LinkListeners extends Listeners<SeatEvents> {
  /** Before each new stream, which brings everything again. */
  onConnect(): void;
  onRefused(refusal: Refusal): void;
}

/** Returns a function that stops it. */
export function followLink(
  pairing: Pairing,
  { onConnect, onRefused, ...listeners }: LinkListeners,
): () => void {
  const findAddress = async (): Promise<URL | undefined> => {
    try {
      await askLink(pairing, 'enter');
    } catch (error) {
      if (error instanceof Refusal) onRefused(error);
      return undefined;
    }
    onConnect();
    return new URL(`pair/${pairing.link}/stream/${pairing.person}`, roomBase());
  };
  return followStream({ findAddress, listeners });
}

function newPerson(): string {
  return bytesToHex(crypto.getRandomValues(new Uint8Array(8)));
}
