// The lines of a room's log. Any change but an optional field needs a new format.
import * as v from 'valibot';
import {
  adviceSchema,
  constraintSchema,
  eventSchema,
  offerSchema,
  turnSecondsSchema,
} from '../../protocol';

export const ROOM_FORMAT = 1;

const seat = v.number();
/** Milliseconds since 1970, by the host's clock. */
const time = v.number();

export const logRecordSchema = v.variant('type', [
  v.object({
    type: v.literal('room'),
    format: v.literal(ROOM_FORMAT),
    port: v.number(),
    code: v.string(),
    secret: v.string(),
    kata: v.optional(v.string()),
    /** The kata that the host was last started with, which the teacher may have changed since. */
    startedWith: v.optional(v.string()),
    /** Its folder, if it is the teacher's own. */
    kataDir: v.optional(v.string()),
    /** The kata that a call took the room from, until that call is withdrawn. */
    calledFrom: v.optional(v.string()),
    constraint: v.nullish(constraintSchema),
  }),
  // A seat as it is now: written at the join, and again for a new name, a hand or a return.
  v.object({
    type: v.literal('join'),
    seat,
    time,
    name: v.string(),
    secret: v.string(),
    handSince: v.nullish(time),
  }),
  v.object({ type: v.literal('event'), seat, time, event: eventSchema }),
  v.object({
    type: v.literal('advice'),
    seat,
    advice: adviceSchema,
    codes: v.optional(adviceSchema),
    time: v.optional(time),
  }),
  v.object({
    type: v.literal('leave'),
    seat,
    time: v.optional(time),
    wasRemoved: v.optional(v.boolean()),
    /** Of the debrief. */
    isLeftOut: v.optional(v.boolean()),
  }),
  v.object({ type: v.literal('call'), offer: v.nullable(offerSchema) }),
  v.object({ type: v.literal('timer'), time, seconds: v.nullable(turnSecondsSchema) }),
]);

export type LogRecord = v.InferOutput<typeof logRecordSchema>;
export type SeatRecord = Extract<LogRecord, { seat: number }>;
export type Choices = Pick<
  Extract<LogRecord, { type: 'room' }>,
  'kata' | 'startedWith' | 'kataDir' | 'calledFrom' | 'constraint'
>;
