// Ties the watch's loop to a terminal, a folder and a room.
import { emitKeypressEvents, type Key } from 'node:readline';
import type { Workspace } from '../../workspace/workspace';
import type { WatchTools } from '../../coach/watch/job';
import { WatchLoop } from '../../coach/watch/loop';
import { readProject } from '../../runner/node/read-project';
import { watchProject } from '../../runner/node/watch-project';
import type { ChosenWorkspace } from '../choose-workspace';
import { hasSeatAround } from '../joined';
import { eventForKey } from '../../ui/terminal/watch/keys';
import { openLineByLine } from '../../ui/terminal/watch/line-by-line';
import { openScreen } from '../../ui/terminal/watch/screen';

export interface WatchOptions {
  plain?: boolean;
  poll?: boolean;
}

/** Goes on until the learner quits. */
export function watch(
  tools: WatchTools,
  chosen: ChosenWorkspace,
  { plain, poll }: WatchOptions,
): Promise<never> {
  const { workspace } = chosen;
  const { dir } = workspace;
  const isPlain = plain || process.env.TERM === 'dumb';
  const display = isPlain ? openLineByLine() : openScreen();
  const loop = new WatchLoop(tools, display.draw);
  const changed = (): void => recheck(loop);

  watchProject([dir], () => readProject(dir), { poll }, changed);
  // Another command may move the learner, or join a room, from another terminal.
  followHistory(loop, workspace);
  let onRoomKey: ((key: string) => void) | undefined;
  const untilJoined = setInterval(async () => {
    if (!hasSeatAround(chosen)) return;
    clearInterval(untilJoined);
    onRoomKey = (await import('./room.js')).followRoom(loop, chosen, isPlain);
  }, 1000);
  const quit = quitterFor(loop);
  readKeys(quit, (key) => {
    const event = eventForKey(key, loop.state, display.measurePage(loop.state));
    if (event === 'quit') quit(0);
    else if (event) loop.send(event);
    else onRoomKey?.(key);
  });

  changed();
  return new Promise(() => {});
}

function recheck(loop: WatchLoop): void {
  const hasFailed = loop.state.notice?.type === 'error';
  loop.send({ type: 'changed' });
  // Files that are back as they were need no run, but only a run takes the error off the screen.
  if (hasFailed) loop.send({ type: 'asked', command: 'run' });
}

function followHistory(loop: WatchLoop, workspace: Workspace): void {
  let previousHead: string | undefined;
  setInterval(async () => {
    const head = await workspace.head();
    const { check, busy, notice } = loop.state;
    if (busy) return;
    const isBehind = check !== undefined && head !== check.state.head;
    const isBack = previousHead === undefined;
    const isNewHead = head !== previousHead;
    previousHead = head;
    // An error would only come again, until the history changes or is back, as from a stash.
    const isWorthTrying = notice?.type === 'error' ? isNewHead && (isBehind || isBack) : isBehind;
    if (isWorthTrying) recheck(loop);
  }, 1000);
}

/** Lets the loop record the light on the screen first, unless the learner asks twice. */
function quitterFor(loop: WatchLoop): (code: number) => void {
  let isAsked = false;
  return (code) => {
    if (isAsked) process.exit(code);
    isAsked = true;
    void loop.close().then(() => process.exit(code));
  };
}

function readKeys(quit: (code: number) => void, onKey: (name: string) => void): void {
  const { stdin } = process;
  emitKeypressEvents(stdin);
  stdin.setRawMode(true);
  stdin.on('keypress', (text: string | undefined, { name, ctrl }: Key) => {
    // In raw mode the terminal sends Ctrl-C as a key, and no signal.
    if (ctrl && name === 'c') quit(130);
    if (ctrl && name === 'd') quit(0);
    if (!ctrl) onKey(name ?? text ?? '');
  });
  stdin.on('end', () => quit(0));
}
