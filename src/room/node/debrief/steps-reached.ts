// How far a pair came in one attempt. A step that they jumped to is told from one that they worked for.
import { twoDigits } from '../../../common/text';
import type { LearnerEvent } from '../../protocol';

export interface FurthestStep extends Pick<LearnerEvent, 'kata' | 'step' | 'finished'> {
  /** The step at which the room first saw them. */
  from: number | null;
  /** The step that they jumped to on the way there, if they did. */
  jumpedTo?: number;
}

export class StepsReached {
  /** For each step that they have been at: the last jump on the way to it. */
  private readonly jumps = new Map<number | null, number | undefined>();
  private readonly from: number | null;
  private furthestWorkedFor: number | null;
  private latest: Pick<LearnerEvent, 'kata' | 'step' | 'finished'>;

  constructor({ kata, step, finished }: LearnerEvent) {
    this.from = this.furthestWorkedFor = step;
    this.latest = { kata, step, finished };
    this.jumps.set(step, undefined);
  }

  /** A jump counts only while they stay there, or once they have gone on from it. */
  get furthest(): FurthestStep {
    const { latest, from, furthestWorkedFor: worked } = this;
    const step = (worked ?? 0) > (latest.step ?? 0) ? worked : latest.step;
    return { ...latest, from, step, jumpedTo: this.jumps.get(step) };
  }

  add({ kata, step, finished, event }: LearnerEvent): void {
    const before = this.latest.step ?? 0;
    this.latest = { kata, step, finished: finished || this.latest.finished };
    if (step === null || this.jumps.has(step)) return;
    const isWorkedFor = step === before + 1 && event !== 'goto' && event !== 'undo';
    this.jumps.set(step, isWorkedFor ? this.jumps.get(before) : step);
    if (isWorkedFor) this.furthestWorkedFor = Math.max(step, this.furthestWorkedFor ?? 0);
  }
}

export function describePairStep({ kata, step }: Pick<LearnerEvent, 'kata' | 'step'>): string {
  if (kata === null) return 'free practice';
  return step === null ? kata : `${kata} ${twoDigits(step)}`;
}

export function describeReached({ kata, from, step, finished, jumpedTo }: FurthestStep): string {
  const place = finished ? `${kata} finished` : describePairStep({ kata, step });
  if (jumpedTo === step && !finished) return `${place}, by a jump`;
  if (jumpedTo) return `${place}, after a jump to ${twoDigits(jumpedTo)}`;
  return from !== null && from > 1 && from !== step ? `${place}, from ${twoDigits(from)}` : place;
}
