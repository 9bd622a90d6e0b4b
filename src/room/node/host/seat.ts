import { dueAfter } from '../../due';
import { roomLimits } from '../../limits';
import { keyOf, type LearnerEvent, type SentAdvice } from '../../protocol';
import type { Card, CalledStep } from '../../stream';
import type { Light } from '../../../runner/verdict';
import type { ByteRange } from './log';
import { mergeAdvice } from './sent-advice';

/** A run that the teacher can open, and the advice that came while the pair looked at it. */
interface Snapshot {
  place: ByteRange;
  /** Null for the files with which an attempt began. */
  light: Light | null;
  /** As the pair knows it: each attempt counts its runs from 1. */
  number: number;
  laterAdvice?: SentAdvice;
}

const LIGHTS_SHOWN = 30;
const NOWHERE = { kata: null, step: null, phase: 'red', finished: false } as const;

/** What the host remembers of one pair. Their code stays in the log. */
export class Seat {
  name = '';
  /** Every name that it has had. */
  readonly names = new Set<string>();
  /** Oldest first. */
  readonly snapshots: Snapshot[] = [];
  laterAdvice: SentAdvice = { advice: [] };
  handSince: number | null = null;
  /** The kata that the room has moved on to, until the pair has been in it. */
  movedTo: string | null = null;
  /** The teacher's call, until the pair has been to that step or past it. */
  private called: CalledStep | null = null;
  /** For each entry that has come: how many runs its attempt had by then. */
  private readonly seen = new Map<string, number>();
  private readonly stepsByKata = new Map<string | null, number>();
  /** The id of the last entry that has come of each attempt, in the order in which they came. */
  readonly lastIds = new Set<string>();
  latest?: Omit<LearnerEvent, 'files'>;
  private lights: Light[] = [];
  private notGreenSince: number | null = null;

  constructor(
    readonly number: number,
    readonly secret: string,
    private heardAt: number,
  ) {}

  /** The call waits while the pair is in open practice, which has no steps to go to. */
  get offer(): CalledStep | null {
    const isOpen = this.latest?.step === null && this.latest.kata === this.called?.kata;
    return isOpen ? null : this.called;
  }

  change(name: string, handSince: number | null): void {
    [this.name, this.handSince] = [name, handSince];
    this.names.add(name);
  }

  has(event: LearnerEvent): boolean {
    // A pair may come back to an attempt whose last entry the room has seen.
    if (event.isArrival) return this.latest !== undefined && keyOf(this.latest) === keyOf(event);
    return this.seen.has(keyOf(event));
  }

  add({ files, ...event }: LearnerEvent, time: number, place: ByteRange): void {
    const { kata, step, finished, light } = event;
    // A red in the kata or the attempt before is not what the pair is working on.
    if (event.isArrival || kata !== this.latest?.kata)
      [this.lights, this.notGreenSince] = [[], null];
    const number = this.seen.get(keyOf(event)) ?? this.runsBefore(event) + (light ? 1 : 0);
    this.seen.set(keyOf(event), number);
    for (const id of [event.parent ?? '', event.id]) this.lastIds.delete(id);
    this.lastIds.add(event.id);
    this.latest = event;
    this.laterAdvice = { advice: [] };
    this.heardAt = time;
    if (step !== null) this.stepsByKata.set(kata, finished ? Infinity : step);
    this.call(this.called);
    this.invite(this.movedTo);
    if (event.driver) this.names.add(event.driver);
    if (light || (files && !event.parent)) this.snapshots.push({ place, light, number });
    if (!light) return;
    this.lights = [...this.lights, light].slice(-LIGHTS_SHOWN);
    this.notGreenSince = light === 'green' ? null : (this.notGreenSince ?? time);
  }

  addAdvice({ advice, codes }: SentAdvice): void {
    this.laterAdvice = { advice, codes };
    const newest = this.snapshots.at(-1);
    if (newest) newest.laterAdvice = this.laterAdvice;
  }

  call(offer: CalledStep | null): void {
    const isThere = offer && (this.stepsByKata.get(offer.kata) ?? 0) >= offer.step;
    this.called = isThere ? null : offer;
  }

  invite(kata: string | null): void {
    this.movedTo = kata === this.latest?.kata ? null : kata;
  }

  card(): Card {
    const latest = this.latest ?? NOWHERE;
    const { kata, step, phase, finished } = latest;
    return {
      seat: this.number,
      name: this.name,
      kata,
      step,
      phase,
      finished,
      due: dueAfter(latest).slice(0, roomLimits.textLength),
      ...mergeAdvice(this.latest, this.laterAdvice),
      handSince: this.handSince,
      lights: this.lights,
      notGreenSince: this.notGreenSince,
      heardAt: this.heardAt,
      events: this.seen.size,
      snapshots: this.snapshots.length,
    };
  }

  /** An older client does not name the entry before, which is then the last that came. */
  private runsBefore({ parent, kata, time, isArrival }: Omit<LearnerEvent, 'files'>): number {
    const before = parent ?? (time === undefined && !isArrival ? this.latest?.id : undefined);
    return this.seen.get(keyOf({ id: before ?? '', kata })) ?? 0;
  }
}
