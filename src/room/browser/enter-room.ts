import { sayTrouble } from './trouble';
import { roomTop } from './top';

/** Opens the practice page, which takes the seat. */
export async function enterRoom(name: string): Promise<void> {
  const code = location.pathname.split('/').at(-1)!.toLowerCase();
  try {
    // The teacher may have changed the kata while this page was open.
    const response = await fetch(new URL(`join/${code}/about`, roomTop), { method: 'POST' });
    const { name: kata, needsTerminal, reason, next } = await response.json();
    if (!response.ok) return sayTrouble(`Sorry, ${reason} ${next}`);
    if (needsTerminal) return location.reload();
    const page = `book/${kata}/practise.html#room=${code}&name=${encodeURIComponent(name)}`;
    location.assign(new URL(page, roomTop));
  } catch {
    sayTrouble('The room does not answer. Ask the teacher, then try again.');
  }
}
