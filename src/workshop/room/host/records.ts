// The lines of a room's log. A change here needs a new format.
import * as v from 'valibot';
import {
  adviceSchema,
  eventSchema,
  offerSchema,
  turnSecondsSchema,
} from '../../../core/room/protocol';

export const ROOM_FORMAT = 1;

const seat = v.number();
/** Milliseconds since 1970, by the host's clock. */
const time = v.number();

export const recordSchema = v.variant('type', [
  v.object({
    type: v.literal('room'),
    format: v.literal(ROOM_FORMAT),
    port: v.number(),
    code: v.string(),
    secret: v.string(),
  }),
  v.object({ type: v.literal('join'), seat, time, name: v.string(), secret: v.string() }),
  v.object({ type: v.literal('event'), seat, time, event: eventSchema }),
  v.object({ type: v.literal('advice'), seat, advice: adviceSchema }),
  v.object({ type: v.literal('leave'), seat }),
  v.object({ type: v.literal('call'), offer: v.nullable(offerSchema) }),
  v.object({ type: v.literal('timer'), time, seconds: v.nullable(turnSecondsSchema) }),
]);

export type LogRecord = v.InferOutput<typeof recordSchema>;
