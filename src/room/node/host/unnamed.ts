// What is taken out of a pair's screen before the room sees it.
import { type Hide, hideInFailure, namesToHide } from '../../hide';
import type { LearnerEvent } from '../../protocol';
import { wordsOfKatas } from '../kata-words';
import type { RoomContext } from './context';
import type { Seat } from './seat';

export function namesOf({ room, katas, sharedSeats }: RoomContext, seat: Seat): string[] {
  const all = room.seats.all().flatMap(({ names }) => [...names]);
  const people = sharedSeats.of(seat).people.map(({ name }) => name);
  const words = wordsOfKatas(katas.filter(({ name }) => name === seat.latest?.kata));
  return namesToHide(all, [...seat.names, ...people], words);
}

export function hideInEvent(
  { files, shown, advice, ...event }: LearnerEvent,
  hide: Hide,
): LearnerEvent {
  return {
    ...event,
    files: files && files.map(({ path, text }) => ({ path: hide(path), text: text && hide(text) })),
    shown: shown && { ...shown, failure: shown.failure && hideInFailure(shown.failure, hide) },
    advice: advice.map(hide),
  };
}
