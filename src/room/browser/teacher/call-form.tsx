import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { twoDigits } from '../../../common/text';
import type { KataOutline } from '../../page-data';
import { kataLabel } from './choices';
import { Form } from '../form';
import { postToHost } from '../host';
import { keep, keptSignal } from '../kept';
import { roomKata, settings } from '../store';

/** A kata's name and a step's number, such as `fizzbuzz 7`. */
const chosenStep = keptSignal('step', '');

export function CallForm({ katas }: { katas: KataOutline[] }): JSX.Element {
  return (
    <Form id="call" onSubmit={callEveryone}>
      <StepChoice katas={katas} />
      <button>Call everyone</button>
      <button
        type="button"
        id="withdraw"
        disabled={!settings.value?.offer}
        onClick={() => postToHost('call', null)}
      >
        Withdraw
      </button>
    </Form>
  );
}

function StepChoice({ katas }: { katas: KataOutline[] }): JSX.Element {
  useLayoutEffect(followRoomKata, [roomKata.value]);
  return (
    <label>
      Step{' '}
      <select
        id="step"
        required
        value={chosenStep.value}
        onChange={({ currentTarget }) => chooseStep(currentTarget.value)}
      >
        {katas.map((kata) => kata.steps.length > 0 && <Steps kata={kata} />)}
      </select>
    </label>
  );
}

function Steps({ kata }: { kata: KataOutline }): JSX.Element {
  const { name, steps } = kata;
  return (
    <optgroup label={kataLabel(kata)}>
      {steps.map(({ number, title }) => (
        <option value={`${name} ${number}`}>
          {twoDigits(number)} {title}
        </option>
      ))}
    </optgroup>
  );
}

function chooseStep(step: string): void {
  chosenStep.value = step;
  keep('step', step);
}

/** A step of the kata before, left in the list, would call the room back to that kata. */
function followRoomKata(): void {
  if (!settings.value) return;
  const { kata, offer } = settings.value;
  if (!chosenStep.value.startsWith(`${kata} `)) chosenStep.value = `${kata} ${offer?.step ?? 1}`;
}

function callEveryone(): void {
  const [kata, number] = chosenStep.value.split(' ');
  void postToHost('call', { kata, step: Number(number) });
}
