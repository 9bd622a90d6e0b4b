// The invitation, the call to a step and the timer.
import type { Settings } from '../../core/room/stream';
import { clock, type Timer, turnAt } from '../../core/room/timer';
import { twoDigits } from '../../core/text';
import { byId, setText } from '../dom';
import { post } from './host';

export function listenToControls(): void {
  byId('call').onsubmit = (event) => {
    event.preventDefault();
    const { dataset, value } = byId<HTMLSelectElement>('step').selectedOptions[0]!;
    void post('call', { kata: dataset.kata, step: Number(value) });
  };
  byId('timer').onsubmit = (event) => {
    event.preventDefault();
    void post('timer', { seconds: byId<HTMLInputElement>('minutes').valueAsNumber * 60 });
  };
  byId('withdraw').onclick = () => post('call', null);
  byId('stop').onclick = () => post('timer', { seconds: null });
}

export function drawSettings({ join, offer, timer }: Settings): void {
  byId('join').textContent = join;
  byId('invitation').hidden = false;
  byId('offer').textContent = offer ? `On offer: ${offer.kata}, step ${twoDigits(offer.step)}` : '';
  byId('withdraw').hidden = !offer;
  byId('stop').hidden = !timer;
}

export function drawTimer(timer: Timer | null, now: number): void {
  const turn = timer && turnAt(timer, now);
  const isSwap = turn?.isSwap ?? false;
  const left = turn ? `Swap in ${clock(turn.secondsLeft)}` : '';
  setText(byId('countdown'), isSwap ? 'Swap the keyboard now!' : left);
  byId('countdown').classList.toggle('light-amber', isSwap);
}
