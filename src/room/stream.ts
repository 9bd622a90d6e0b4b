// What the host tells the teacher's page. Times are milliseconds since 1970, by the host's clock.
import type { Constraint } from '../workspace/constraints';
import type { Light } from '../runner/verdict';
import type { Screen } from './sharing/protocol';
import type { Timer } from './timer';

/** Each server-sent event's name, and its data. */
export interface StreamEvents {
  /** The whole room. A stream opens with it. */
  room: RoomSettings & { cards: Card[] };
  card: Card;
  left: { seat: number };
  settings: RoomSettings;
  /** Only on a stream that watches a seat. */
  live: LiveScreen;
}

/** It has no `view` until the pair's page has sent one, which a terminal never does. */
export interface LiveScreen extends Pick<Screen, 'files' | 'cursor' | 'view'> {
  seat: number;
  /** What to take out of it, where the room can see it. */
  names: string[];
}

export interface RoomSettings {
  now: number;
  /** The address for learners. */
  join: string;
  /** The kata that a pair gets on joining. */
  kata: string;
  constraint: Constraint | null;
  offer: CalledStep | null;
  timer: Timer | null;
}

/** The step that the teacher calls everyone to. */
export interface CalledStep {
  kata: string;
  step: number;
}

/** One pair. In free practice it has no kata, and in open practice no step. */
export interface Card {
  seat: number;
  name: string;
  kata: string | null;
  step: number | null;
  phase: 'red' | 'green' | 'refactor';
  finished: boolean;
  /** What the pair has to do now, as a few words that start with a verb. */
  due: string;
  advice: string[];
  /** The code of each piece of advice, which is empty if a released client sent it. */
  codes: string[];
  /** When the pair raised its hand, if that is up. */
  handSince: number | null;
  lights: Light[];
  /** Null while the light is green, or before the first. */
  notGreenSince: number | null;
  heardAt: number;
  events: number;
  /** How many runs can be opened. */
  snapshots: number;
}
