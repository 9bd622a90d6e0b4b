// What a learner and the host say to each other. Each side checks what the other sends.
import * as v from 'valibot';

export const limits = {
  learners: 500,
  requestBytes: 256 * 1024,
  requestsPerSecond: 20,
  eventsPerRequest: 10,
  nameLength: 40,
  textLength: 400,
  adviceItems: 10,
} as const;

const text = v.pipe(v.string(), v.maxLength(limits.textLength));
const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

export const nameSchema = v.pipe(
  v.string(),
  v.transform((name) => name.replace(/\s+/g, ' ').trim()),
  v.minLength(1),
  v.maxLength(limits.nameLength),
);

export const adviceSchema = v.pipe(v.array(text), v.maxLength(limits.adviceItems));

/** A file has no text when it is binary, or too big to send. */
const fileSchema = v.object({ path: text, text: v.nullable(v.string()) });

export const eventSchema = v.object({
  /** A commit of the workspace's history, which lets the host tell a repeat. */
  id: v.pipe(v.string(), v.regex(/^[0-9a-f]{40}$/)),
  /** How many milliseconds ago it happened. Ages, unlike times, need no two clocks to agree. */
  age: whole,
  kata: v.nullable(text),
  step: v.nullable(whole),
  phase: v.picklist(['red', 'green', 'refactor']),
  finished: v.boolean(),
  /** Null, like `files`, when the learner moved without running anything new. */
  light: v.nullable(v.picklist(['green', 'red', 'amber'])),
  advice: adviceSchema,
  files: v.nullable(v.array(fileSchema)),
});

export const joinSchema = v.object({ name: nameSchema, present: eventSchema });
export const welcomeSchema = v.object({ secret: v.pipe(v.string(), v.regex(/^[\w-]{1,100}$/)) });

export const deliverySchema = v.object({
  events: v.pipe(v.array(eventSchema), v.maxLength(limits.eventsPerRequest)),
  /** What the coach has added since the last event, while the learner was idle. */
  advice: v.optional(adviceSchema),
});

export const offerSchema = v.object({ kata: text, step: whole });
export const turnSecondsSchema = v.pipe(whole, v.minValue(1), v.maxValue(3600));

/** The answer to every delivery. A timer's `age` is the milliseconds since it was started. */
export const newsSchema = v.object({
  offer: v.nullable(offerSchema),
  timer: v.nullable(v.object({ seconds: turnSecondsSchema, age: whole })),
});

export const refusalSchema = v.object({ reason: text, next: text });

export type SentFile = v.InferOutput<typeof fileSchema>;
export type LearnerEvent = v.InferOutput<typeof eventSchema>;
export type Delivery = v.InferOutput<typeof deliverySchema>;
export type News = v.InferOutput<typeof newsSchema>;
