import type { Kata } from '../../../kata/kata';
import type { Book } from './book';
import type { Room } from './room';
import type { SharedSeats } from './sharing/shared-seats';
import type { StreamEvents } from '../../stream';
import type { Stream } from './stream';

/** What every route works with. */
export interface RoomContext {
  /** The folder that holds the room's log. */
  dir: string;
  room: Room;
  /** To the teacher's pages. */
  stream: Stream<StreamEvents>;
  sharedSeats: SharedSeats;
  book: Book;
  katas: Kata[];
  /** The address for learners. */
  join: string;
  /** Whether that is the address of a proxy or a tunnel. */
  isPublic: boolean;
  roomKata(): Kata;
}
