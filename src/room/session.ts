// A workspace's seat in a room, and how much of its history has been sent.
import * as v from 'valibot';
import { KataError } from '../common/errors';

export const SESSION_FORMAT = 1;

export const sessionSchema = v.object({
  format: v.literal(SESSION_FORMAT),
  /** The join address, which ends in /join/CODE. */
  url: v.pipe(v.string(), v.url()),
  /** The name that was asked for. The teacher may see another. */
  name: v.string(),
  secret: v.string(),
  /** Seconds since 1970. */
  joinedAt: v.number(),
  /** The newest entry of the history that the host has acknowledged, or need not hear of. */
  cursor: v.string(),
  /** Set when the seat came from another workspace, until the host has heard from this one. */
  isUnannounced: v.optional(v.boolean()),
});

export type RoomSession = v.InferOutput<typeof sessionSchema>;

export class DamagedSessionError extends KataError {}

/** Another address of the room that has this join address, which may lie under any path. */
export function addressIn(joinUrl: string, path: string): string {
  return joinUrl.replace(/join\/\w+$/, path);
}

/** A room keeps its code when it moves to another port or proxy. */
export function isSameRoom(joinUrl: string, other: string): boolean {
  return joinUrl.split('/').at(-1) === other.split('/').at(-1);
}
