import type { JSX } from 'preact';
import type { Kata } from '../../kata/kata';
import { kataAddress, practiceAddress } from './addresses';

/** Where to go from the end of a kata. */
export function NextSteps({ kata, katas }: { kata: Kata; katas: Kata[] }): JSX.Element {
  const next = katas[katas.indexOf(kata) + 1];
  return (
    <nav class="actions way-on" aria-label="After this kata">
      {next && (
        <a class="button main" href={kataAddress(next)}>
          Next kata: {next.title}
        </a>
      )}
      <a class="button" href={`${practiceAddress()}#again=yes`}>
        Practise it again
      </a>
      <a class="button" href="../index.html">
        All katas
      </a>
    </nav>
  );
}
