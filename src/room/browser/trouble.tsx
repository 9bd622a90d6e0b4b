// The line on each page that says what went wrong.
import { signal } from '@preact/signals';
import type { JSX } from 'preact';

const trouble = signal('');

export function sayTrouble(text: string): void {
  trouble.value = text;
}

/** Takes that text away, unless something else has been said since. */
export function withdrawTrouble(text: string): void {
  if (trouble.value === text) sayTrouble('');
}

export function Trouble(): JSX.Element {
  return (
    <p id="trouble" role="alert">
      {trouble.value || null}
    </p>
  );
}
