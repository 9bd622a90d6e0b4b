import type { Report } from '../../core/coach/report';
import type { Project } from '../../core/project';

/** Text that takes over the screen until the learner leaves it. */
export interface Page {
  lines: string[];
  top: number;
}

/** What the room has to say: the coach's call, the timer, and why nothing is being sent. */
export type RoomWords = Partial<Record<'offer' | 'timer' | 'trouble', string>>;

/** All that the watch shows. */
export interface View {
  report?: Report;
  /** The files that the report's verdict is about. */
  project?: Project;
  /** What is under way, if anything. */
  busy?: string;
  /** The answer to the last key, such as a hint. */
  notice: string[];
  page?: Page;
  /** What has been typed so far, while a step is being asked for. */
  prompt?: string;
  room?: RoomWords;
  /** The step that the room has been called to. */
  calledTo?: number;
}

/** Where the view goes: a full screen, or line by line. */
export interface Display {
  /** Whether a page stays up to be scrolled. */
  holdsPages: boolean;
  draw(view: View): void;
}
