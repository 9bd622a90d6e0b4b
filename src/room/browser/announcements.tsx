// What the teacher has told the whole room, as the teacher's page and the projector both show it.
import type { JSX } from 'preact';
import { formatMinutes, twoDigits } from '../../common/text';
import { turnAt } from '../timer';
import { now, settings } from './store';

export function CalledStep(): JSX.Element | null {
  const offer = settings.value?.offer;
  return offer ? <>Called to step {twoDigits(offer.step)}.</> : null;
}

export function Countdown({ as: Tag }: { as: 'span' | 'p' }): JSX.Element {
  const timer = settings.value?.timer;
  const turn = timer && turnAt(timer, now.value);
  const timeLeft = turn && `Swap in ${formatMinutes(turn.secondsLeft)}`;
  return (
    <Tag id="countdown" role="timer" class={turn?.isSwap ? 'light-amber' : undefined}>
      {turn?.isSwap ? 'Swap the keyboard now!' : timeLeft}
    </Tag>
  );
}
