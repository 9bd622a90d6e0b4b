// What a learner and the host say to each other. Each side checks what the other sends.
// An older client neither sends nor reads the optional fields.
import * as v from 'valibot';
import { CONSTRAINTS } from '../workspace/constraints';
import { entrySchema } from '../workspace/progress';
import { KATA_NAME } from '../kata/schema';
import { roomLimits } from './limits';

export { roomLimits };

export const text = v.pipe(v.string(), v.maxLength(roomLimits.textLength));
export const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

export const nameSchema = v.pipe(
  v.string(),
  v.transform((name) => name.replace(/\s+/g, ' ').trim()),
  v.minLength(1),
  v.maxLength(roomLimits.nameLength),
);

export const adviceSchema = v.pipe(v.array(text), v.maxLength(roomLimits.adviceItems));

/** A file has no text when it is binary, or too big to send. */
const fileSchema = v.object({ path: text, text: v.nullable(v.string()) });

const commitId = v.pipe(v.string(), v.regex(/^[0-9a-f]{40}$/));
export const constraintSchema = v.picklist(CONSTRAINTS);

export const eventSchema = v.object({
  /** A commit of the workspace's history, which lets the host tell a repeat. */
  id: commitId,
  /** How many milliseconds ago it happened. Ages, unlike times, need no two clocks to agree. */
  age: whole,
  kata: v.nullable(text),
  step: v.nullable(whole),
  phase: v.picklist(['red', 'green', 'refactor']),
  finished: v.boolean(),
  /** Null when nothing new was run. `files` are null too, unless a move put them in place. */
  light: v.nullable(v.picklist(['green', 'red', 'amber'])),
  advice: adviceSchema,
  files: v.nullable(v.array(fileSchema)),
  /** The code of each piece of advice, in the same order. */
  codes: v.optional(adviceSchema),
  /** Set when the seat has come from another workspace, whose lights no longer apply. */
  isArrival: v.optional(v.boolean()),
  /** The step's title. */
  title: v.optional(text),
  /** As in the history's entry: what happened, the run's counts, and what the learner saw. */
  event: v.optional(text),
  run: entrySchema.entries.run,
  shown: entrySchema.entries.shown,
  /** The rest of what a review reads. `time` is by the pair's own clock, in seconds since 1970. */
  time: v.optional(whole),
  subject: v.optional(text),
  replaces: v.optional(v.boolean()),
  cause: v.optional(text),
  constraint: v.fallback(v.optional(constraintSchema), undefined),
  predicted: entrySchema.entries.predicted,
  driver: v.optional(text),
  /** The entry before it, unless this is the first of its history that the room is told of. */
  parent: v.optional(commitId),
});

/** With no name, a seat keeps the one that it has, and a new seat is given one. */
export const joinSchema = v.object({
  name: v.optional(nameSchema),
  /** Set when the name is only for the case that the seat is gone. */
  keepsName: v.optional(v.boolean()),
  present: eventSchema,
});

export const welcomeSchema = v.object({
  secret: v.pipe(v.string(), v.regex(/^[\w-]{1,100}$/)),
  /** What the teacher sees, which differs from what was asked for if that was taken. */
  name: v.optional(nameSchema),
  seat: v.optional(whole),
});

export const deliverySchema = v.object({
  events: v.pipe(v.array(eventSchema), v.maxLength(roomLimits.eventsPerRequest)),
  /** What the coach has added since the last event, while the learner was idle. */
  advice: v.optional(adviceSchema),
  codes: v.optional(adviceSchema),
  /** Raises or lowers the pair's hand. */
  hand: v.optional(v.boolean()),
});

export const offerSchema = v.object({ kata: text, step: whole });
export const turnSecondsSchema = v.pipe(whole, v.minValue(1), v.maxValue(3600));

/** The answer to every delivery. A timer's `age` is the milliseconds since it was started. */
export const newsSchema = v.object({
  offer: v.nullable(offerSchema),
  timer: v.nullable(v.object({ seconds: turnSecondsSchema, age: whole })),
  /** The kata that the room has moved on to, until the pair has followed. */
  movedTo: v.nullish(text),
  /** One that only a later release knows is left out. */
  constraint: v.fallback(v.nullish(constraintSchema), null),
  hand: v.optional(v.boolean()),
  name: v.optional(nameSchema),
  seat: v.optional(whole),
  /** How many calls and moves the teacher has made, which tells a new one from one that was turned down. */
  calls: v.optional(whole),
  /** Set when the room's kata cannot run in a browser. */
  needsTerminal: v.optional(v.boolean()),
  /** Where the teacher has the pair's screen, if they are watching it. */
  watchedOn: v.optional(v.picklist(['page', 'projector'])),
});

/** The room's kata. `isOwn` says that it is the teacher's, and none of the workbook's. */
export const aboutSchema = v.object({
  name: v.pipe(text, v.regex(KATA_NAME)),
  title: v.string(),
  isOwn: v.boolean(),
  needsTerminal: v.optional(v.boolean()),
});

/** A kata's files, each in base64. */
export const sentKataSchema = v.object({
  files: v.array(v.object({ path: text, base64: v.string() })),
});

export const refusalSchema = v.object({ reason: text, next: text });

/** Each kata has a history of its own, and two of them may use one id. */
export function keyOf({ kata, id }: Pick<LearnerEvent, 'kata' | 'id'>): string {
  return `${id} ${kata}`;
}

export type SentFile = v.InferOutput<typeof fileSchema>;
export type LearnerEvent = v.InferOutput<typeof eventSchema>;
export type SentAdvice = Pick<LearnerEvent, 'advice' | 'codes'>;
export type Delivery = v.InferOutput<typeof deliverySchema>;
export type RoomKata = v.InferOutput<typeof aboutSchema>;
export type SentKata = v.InferOutput<typeof sentKataSchema>;
export type News = v.InferOutput<typeof newsSchema>;
