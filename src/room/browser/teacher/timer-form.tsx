import type { JSX } from 'preact';
import { Form } from '../form';
import { postToHost } from '../host';
import { keep, keptSignal } from '../kept';
import { settings } from '../store';

const minutes = keptSignal('minutes', '5');

export function TimerForm(): JSX.Element {
  return (
    <Form id="timer" onSubmit={() => setTimer(Number(minutes.value) * 60)}>
      <label>
        Minutes{' '}
        <input
          id="minutes"
          type="number"
          min="0.5"
          max="60"
          step="0.5"
          required
          value={minutes.value}
          onInput={({ currentTarget }) => chooseMinutes(currentTarget.value)}
        />
      </label>
      <button>Start the timer</button>
      <button
        type="button"
        id="stop"
        disabled={!settings.value?.timer}
        onClick={() => setTimer(null)}
      >
        Stop
      </button>
    </Form>
  );
}

function chooseMinutes(typed: string): void {
  minutes.value = typed;
  keep('minutes', typed);
}

function setTimer(seconds: number | null): void {
  void postToHost('timer', { seconds });
}
