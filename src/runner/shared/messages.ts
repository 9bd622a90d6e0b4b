// What a child says to its runner: a process in the terminal, and a worker on the page.
import type { Problem } from '../verdict';

export type Event =
  | { type: 'warm' }
  | { type: 'running'; file: string | null; test?: string }
  | { type: 'waited'; ms: number }
  | { type: 'output'; text: string; cut: boolean }
  | { type: 'crash'; problem: Problem };

export type Message<Reply> =
  | Event
  /** `spent` asks for this child to be replaced before the next run. */
  | { type: 'done'; reply: Reply; spent: boolean };

export type Send = (event: Event) => void;
