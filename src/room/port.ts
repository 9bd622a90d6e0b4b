// All that a learner's side of the room asks of a terminal or a page.
import type { Recorded, State } from '../workspace/progress';
import type { Kata } from '../kata/kata';
import type { Tree } from '../common/tree';
import type { RoomSession } from './session';

export interface HostRequest {
  url: string;
  /** Goes as `Authorization: Bearer SECRET`. */
  secret?: string;
  /** Goes as JSON. */
  body: object;
  /** How many milliseconds to wait for the answer. */
  ms: number;
}

/** Gives the answer's status and its JSON. Rejects when there is none in time. */
export type Post = (request: HostRequest) => Promise<{ status: number; data: unknown }>;

/** One workspace, and its way to a host. */
export interface RoomPort {
  /** Undefined in free practice. */
  kata?: Kata;
  /** The newest entry of the history. */
  present(): Promise<Recorded>;
  /** The entries after the cursor, oldest first. If it is lost, those since the join. */
  entriesAfter(session: Pick<RoomSession, 'cursor' | 'joinedAt'>): Promise<Recorded[]>;
  /** These two reject with a `DamagedSaveError` if that part of the history cannot be read. */
  entryAt(id: string): Promise<Recorded>;
  filesAt(id: string): Promise<Tree>;
  /** The stored state, without waiting for a check that is under way. */
  peekState(): Promise<State | undefined>;
  /** Throws a `DamagedSessionError` if there is one that cannot be read. */
  readSession(): RoomSession | undefined;
  writeSession(session: RoomSession): void;
  removeSession(): void;
  /** The pair's other workspaces that have entries which the host has not been sent. */
  othersBehind(): Promise<RoomPort[]>;
  post: Post;
}
