// What the teacher can do with the seat that is open: lower its hand, rename it, remove it.
import type { Card } from '../stream';
import { byId, setText } from '../../browser/dom';
import { postToHost } from './host';
import { areNamesHidden } from './names';

export function saySeatTrouble(trouble: string): void {
  setText(byId('seat-trouble'), trouble);
}

export function listenToSeatActions(openCard: () => Card): void {
  const name = byId<HTMLInputElement>('new-name');
  const act = async (action: string, data: object = {}): Promise<void> => {
    if (!(await postToHost(`seats/${openCard().seat}/${action}`, data, saySeatTrouble))) return;
    showForm();
    byId('close').focus();
  };
  const onSubmit = (id: string, submit: () => void): void =>
    byId(id).addEventListener('submit', (event) => {
      event.preventDefault();
      submit();
    });

  byId('lower').onclick = () => act('lower');
  byId('remove').onclick = () => showForm('removing');
  byId('rename').onclick = () => {
    showForm('renaming');
    name.value = areNamesHidden() ? '' : openCard().name;
    name.select();
  };
  onSubmit('removing', () => act('remove'));
  onSubmit('renaming', () => {
    if (name.value.trim() === '') saySeatTrouble('Type a name first.');
    else void act('name', { name: name.value });
  });
}

/** Shows that form and hides the other. Asking again for the one that shows hides it. */
export function showForm(wanted?: 'renaming' | 'removing'): void {
  saySeatTrouble('');
  for (const id of ['renaming', 'removing']) byId(id).hidden = id !== wanted || !byId(id).hidden;
}
