import type { Card, Offer } from '../../../core/room/stream';
import type { Light } from '../../../core/verdict';
import type { LearnerEvent } from '../../../core/room/protocol';
import type { Place } from './log';

const LIGHTS_SHOWN = 30;

/** What the host remembers of one learner. Their code stays in the log. */
export class Seat {
  /** Where the events that came with files are, oldest first. */
  readonly snapshots: Place[] = [];
  laterAdvice: string[] = [];
  /** The coach's call, until the learner has been to that step. */
  offer: Offer | null = null;
  private readonly seen = new Set<string>();
  private latest?: Omit<LearnerEvent, 'files'>;
  private lights: Light[] = [];
  private notGreenSince: number | null = null;

  constructor(
    readonly number: number,
    readonly secret: string,
    public name: string,
    private heardAt: number,
  ) {}

  has({ id }: LearnerEvent): boolean {
    return this.seen.has(id);
  }

  add({ files, ...event }: LearnerEvent, time: number, place: Place): void {
    this.seen.add(event.id);
    this.latest = event;
    this.laterAdvice = [];
    this.heardAt = time;
    this.call(this.offer);
    if (files) this.snapshots.push(place);
    if (!event.light) return;
    this.lights = [...this.lights, event.light].slice(-LIGHTS_SHOWN);
    this.notGreenSince = event.light === 'green' ? null : (this.notGreenSince ?? time);
  }

  call(offer: Offer | null): void {
    const isThere = offer?.kata === this.latest?.kata && offer?.step === this.latest?.step;
    this.offer = isThere ? null : offer;
  }

  card(): Card {
    const {
      kata = null,
      step = null,
      phase = 'red',
      finished = false,
      advice = [],
    } = this.latest ?? {};
    return {
      seat: this.number,
      name: this.name,
      kata,
      step,
      phase,
      finished,
      advice: [...new Set([...advice, ...this.laterAdvice])],
      lights: this.lights,
      notGreenSince: this.notGreenSince,
      heardAt: this.heardAt,
      events: this.seen.size,
      snapshots: this.snapshots.length,
    };
  }
}
