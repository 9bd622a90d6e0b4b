import type { Coach } from '../../core/coach/coach';
import { readProject } from '../../node/read-project';
import { watchProject } from '../../node/watch-project';
import { isInRoom } from '../joined';
import { type CommandKey, isCommandKey, readKeys } from './keys';
import { openLineByLine } from './line-by-line';
import { openScreen } from './screen';
import { Session } from './session';
import type { Page } from './view';

export interface WatchOptions {
  plain?: boolean;
  poll?: boolean;
}

const COMMANDS: Record<CommandKey, (session: Session) => void> = {
  n: (session) => session.move('checking the step', (coach) => coach.next()),
  h: (session) => session.hint(),
  l: (session) => session.lesson(),
  g: (session) => session.show({ prompt: String(session.view.calledTo ?? '') }),
  d: (session) => session.details(),
  b: (session) => session.move('going back', (coach) => coach.revert()),
  u: (session) => session.move('undoing', (coach) => coach.undo()),
  r: (session) => session.runAgain(),
  m: (session) => session.mutants(),
  q: () => process.exit(0),
};

/** Sends saves and keys to a session, until the learner quits. */
export function watch(coach: Coach, { plain, poll }: WatchOptions): Promise<never> {
  const { dir } = coach.setting.workspace;
  const isPlain = plain || process.env.TERM === 'dumb';
  const session = new Session(coach, isPlain ? openLineByLine() : openScreen());
  watchProject(
    [dir],
    () => readProject(dir),
    { poll },
    () => session.refresh(),
  );
  setInterval(() => session.isBehind() && session.refresh(), 1000);
  // The learner may join a room from another terminal, at any time.
  const untilJoined = setInterval(async () => {
    if (!isInRoom(dir)) return;
    clearInterval(untilJoined);
    await (await import('./room.js')).followRoom(session, coach.setting, isPlain);
  }, 1000);
  readKeys((key) => {
    const { page, prompt } = session.view;
    if (page) session.show({ page: scroll(page, key) });
    else if (prompt !== undefined) type(session, prompt, key);
    else if (isCommandKey(key)) COMMANDS[key](session);
  });
  session.refresh();
  return new Promise(() => {});
}

function scroll({ lines, top }: Page, key: string): Page | undefined {
  if (['q', 'escape', 'return'].includes(key)) return undefined;
  const height = (process.stdout.rows || 24) - 1;
  const moves: Record<string, number> = {
    down: 1,
    j: 1,
    up: -1,
    k: -1,
    space: height - 1,
    pagedown: height - 1,
    pageup: 1 - height,
  };
  return { lines, top: Math.max(Math.min(top + (moves[key] ?? 0), lines.length - height), 0) };
}

function type(session: Session, typed: string, key: string): void {
  if (key === 'backspace') return session.show({ prompt: typed.slice(0, -1) });
  if (key.length === 1) return session.show({ prompt: typed + key });
  const isEnter = key === 'return' || key === 'enter';
  if (isEnter || key === 'escape') session.show({ prompt: undefined });
  if (isEnter && typed !== '') session.move('catching up', (coach) => coach.goTo(typed));
}
