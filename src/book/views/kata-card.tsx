import type { JSX } from 'preact';
import type { KataProgress } from '../../workspace/kata-progress';
import { describeProgress, type KataStatus } from '../../workspace/next-kata';

/** A kata, as the home page knows it. */
export interface ListedKata extends KataStatus {
  name: string;
  teaches: string;
  order: number;
  /** Its steps and its minutes, in words. */
  size: string;
  statementAddress: string;
  practiceAddress: string;
}

export function KataCard({ kata, number }: { kata: ListedKata; number?: number }): JSX.Element {
  return (
    <li>
      <h3>
        {number && <span class="quiet">{`${number}. `}</span>}
        <a href={kata.statementAddress}>{kata.title}</a>
      </h3>
      <p>Teaches {kata.teaches}</p>
      <p class="quiet">{kata.size}</p>
      <div class="actions">
        <a class="button" href={kata.practiceAddress} aria-label={`Practise ${kata.title}`}>
          Practise
        </a>
        {kata.progress && <ProgressBar progress={kata.progress} />}
      </div>
    </li>
  );
}

function ProgressBar({ progress }: { progress: KataProgress }): JSX.Element {
  return (
    <span class="progress">
      {describeProgress(progress)}
      <progress value={progress.done / Math.max(progress.steps, 1)} aria-hidden="true" />
    </span>
  );
}
