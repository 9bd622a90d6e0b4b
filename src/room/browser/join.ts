// The join page: it takes a name, and opens the practice page, which takes the seat.
import { byId } from '../../browser/dom';
import { roomTop } from './top';
import { sayTrouble } from './trouble';

export function startJoinPage(): void {
  const input = byId<HTMLInputElement>('name');
  byId('enter').onsubmit = (event) => {
    event.preventDefault();
    const name = input.value.replace(/\s+/g, ' ').trim();
    if (name) return void enter(name);
    sayTrouble('Type a name first, so that the teacher can tell you from the others.');
    input.focus();
  };
}

async function enter(name: string): Promise<void> {
  const code = location.pathname.split('/').at(-1)!.toLowerCase();
  try {
    // The teacher may have changed the kata while this page was open.
    const response = await fetch(new URL(`join/${code}/about`, roomTop), { method: 'POST' });
    const { name: kata, reason, next } = await response.json();
    if (!response.ok) return sayTrouble(`Sorry, ${reason} ${next}`);
    const page = `book/${kata}/practise.html#room=${code}&name=${encodeURIComponent(name)}`;
    location.assign(new URL(page, roomTop));
  } catch {
    sayTrouble('The room does not answer. Ask the teacher, then try again.');
  }
}
