// What the page stores in the browser. Any change but an optional field needs a new format, and a migration.
import * as v from 'valibot';
import { stateSchema } from '../progress';

export const STORAGE_FORMAT = 1;

/** An attempt's record in IndexedDB. Its history lies beside it, one git object to a record. */
export const recordSchema = v.object({
  format: v.literal(STORAGE_FORMAT),
  /** The name of the kata whose page stored it. */
  shelf: v.string(),
  /** Its place among the attempts there, from 1. */
  number: v.number(),
  /** When it was last worked on, in milliseconds since 1970. */
  time: v.number(),
  state: stateSchema,
});

/** An attempt's files in localStorage, by path, with one character for each byte. */
export const draftSchema = v.object({
  format: v.literal(STORAGE_FORMAT),
  files: v.array(v.tuple([v.string(), v.string()])),
  /** How many of the history's moves have been made on them. Without it, all have. */
  moves: v.optional(v.number()),
});

export type AttemptRecord = v.InferOutput<typeof recordSchema>;
