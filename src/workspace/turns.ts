// Whose turn it is at the keyboard, when a pair or an ensemble shares one.
import * as v from 'valibot';
import { KataError } from '../common/errors';
import { formatMinutes } from '../common/text';
import { type Constraint, isUnder } from './constraints';

export const turnLimits = { people: 8, nameLength: 40, minutes: 60 } as const;

export const turnsSchema = v.object({
  /** In the order in which they drive. */
  people: v.optional(v.array(v.string())),
  /** A place in that order, from 0. */
  driver: v.optional(v.number()),
  /** The length of a turn, if a timer ends it. */
  seconds: v.optional(v.number()),
  /** For ping-pong: the keyboard has passed for the red in hand. */
  hasPassed: v.optional(v.boolean()),
});

export type Turns = v.InferOutput<typeof turnsSchema>;

export interface Turn {
  people: string[];
  driver: string;
  next: string;
  seconds?: number;
}

interface WithTurns {
  turns?: Turns;
  constraints?: Constraint[];
}

const UNNAMED_PAIR = ['Person 1', 'Person 2'];

/** Undefined for someone who practises alone. */
export function turnOf(progress: WithTurns): Turn | undefined {
  const { people: named, driver = 0, seconds } = progress.turns ?? {};
  if (!named && !seconds && !isUnder('ping-pong', progress)) return undefined;
  const people = named ?? UNNAMED_PAIR;
  const at = (place: number): string => people[place % people.length]!;
  return { people, driver: at(driver), next: at(driver + 1), seconds };
}

export function nextTurn({ people, driver = 0 }: Turns = {}): Turns {
  return { driver: (driver + 1) % (people ?? UNNAMED_PAIR).length };
}

export function describeTurn({ driver, next }: Turn, secondsLeft?: number): string {
  const when = secondsLeft === undefined ? '' : `, in ${formatMinutes(secondsLeft)}`;
  return `${driver} has the keyboard. ${next} is next${when}.`;
}

/** Reads names as people type them, with commas between. Nothing, or `none`, stands for nobody. */
export function parsePeople(typed: string): Turns {
  const people = typed
    .split(',')
    .map((name) => name.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
  if (['', 'none'].includes(people.join())) return { people: undefined, driver: 0 };
  const fault = faultIn(people);
  if (fault) throw new KataError(fault, 'Put commas between the names, such as "Ann, Bo".');
  return { people, driver: 0 };
}

function faultIn(people: string[]): string | undefined {
  if (people.length < 2 || people.length > turnLimits.people)
    return `turns are for 2 to ${turnLimits.people} people, and this names ${people.length}.`;
  if (people.some((name) => name.length > turnLimits.nameLength))
    return `a name has at most ${turnLimits.nameLength} characters.`;
  const repeated = people.find((name, place) => people.indexOf(name) < place);
  return repeated && `two people are called ${repeated}, so no turn would tell them apart.`;
}

/** With 0 there is no timer. */
export function turnsOfMinutes(minutes: number): Turns {
  return { seconds: Math.round(minutes * 60) || undefined };
}
