// How far a learner is in a kata. The practice page writes it, and the book's home page shows it.
import * as v from 'valibot';

const whole = v.pipe(v.number(), v.integer(), v.minValue(0));

export const progressSchema = v.object({
  format: v.literal(1),
  /** Null in open practice, where `steps` and `done` count requirements. */
  step: v.nullable(whole),
  steps: whole,
  done: whole,
  finished: v.boolean(),
  attempt: whole,
  /** Milliseconds since 1970. */
  time: v.number(),
});

export type KataProgress = v.InferOutput<typeof progressSchema>;

/** Its key in localStorage. */
export function progressKey(kataName: string): string {
  return `tdd-kata:progress:${kataName}`;
}
