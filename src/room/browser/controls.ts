// The room's kata, the call to a step, the constraint and the timer.
import type { RoomSettings } from '../stream';
import { byId } from '../../browser/dom';
import { postToHost } from './host';
import { onKeptChange, keep } from './kept';

const select = (id: string): HTMLSelectElement => byId<HTMLSelectElement>(id);
let drawn: RoomSettings | undefined;

export function listenToControls(): void {
  const [step, minutes] = [select('step'), byId<HTMLInputElement>('minutes')];
  onKeptChange('step', (value) => (step.value = value));
  onKeptChange('minutes', (value) => (minutes.value = value));
  step.onchange = () => keep('step', step.value);
  minutes.oninput = () => keep('minutes', minutes.value);

  select('kata').onchange = () => choose('kata', { kata: select('kata').value });
  select('constraint').onchange = () =>
    choose('constraint', { constraint: select('constraint').value || null });
  byId('call').onsubmit = (event) => {
    event.preventDefault();
    const [kata, number] = step.value.split(' ');
    void postToHost('call', { kata, step: Number(number) });
  };
  byId('timer').onsubmit = (event) => {
    event.preventDefault();
    void postToHost('timer', { seconds: minutes.valueAsNumber * 60 });
  };
  byId('withdraw').onclick = () => postToHost('call', null);
  byId('stop').onclick = () => postToHost('timer', { seconds: null });
}

/** Only new settings are drawn, so that a choice under way is left alone. */
export function drawControls(settings: RoomSettings): void {
  if (settings === drawn) return;
  const { kata, constraint, offer, timer } = settings;
  // A step of the kata before, left in the list, would call the room back to that kata.
  if (kata !== drawn?.kata && !select('step').value.startsWith(`${kata} `))
    select('step').value = `${kata} ${offer?.step ?? 1}`;
  drawn = settings;
  select('kata').value = kata;
  select('constraint').value = constraint ?? '';
  byId<HTMLButtonElement>('withdraw').disabled = !offer;
  byId<HTMLButtonElement>('stop').disabled = !timer;
}

/** A choice that did not reach the host goes back to what the room has. */
async function choose(path: string, choice: object): Promise<void> {
  if (!(await postToHost(path, choice))) drawn = drawn && { ...drawn };
}
