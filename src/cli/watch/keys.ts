import { emitKeypressEvents, type Key } from 'node:readline';
import { paint } from '../print/output';

/** Each key, what it is called on screen, and whether it needs a kata with steps. */
const KEYS = {
  n: { label: 'next', needsSteps: true },
  h: { label: 'hint', needsSteps: true },
  l: { label: 'lesson', needsSteps: true },
  g: { label: 'go to step', needsSteps: true },
  d: { label: 'details', needsSteps: false },
  b: { label: 'back to green', needsSteps: false },
  u: { label: 'undo', needsSteps: false },
  r: { label: 'run again', needsSteps: false },
  m: { label: 'mutants', needsSteps: false },
  q: { label: 'quit', needsSteps: false },
};

export type CommandKey = keyof typeof KEYS;

export function isCommandKey(name: string): name is CommandKey {
  return Object.hasOwn(KEYS, name);
}

export function describeKeys(hasSteps: boolean): string[] {
  const keys = Object.entries(KEYS)
    .filter(([, { needsSteps }]) => hasSteps || !needsSteps)
    .map(([key, { label }]) => `${paint.bold(key)} ${label}`);
  return (hasSteps ? [keys.slice(0, 5), keys.slice(5)] : [keys]).map((row) => row.join('   '));
}

/** Calls `onKey` with each key's name: a character, or a word such as `return` or `down`. */
export function readKeys(onKey: (name: string) => void): void {
  const { stdin } = process;
  emitKeypressEvents(stdin);
  stdin.setRawMode(true);
  stdin.on('keypress', (text: string | undefined, { name, ctrl }: Key) => {
    // In raw mode the terminal sends Ctrl-C as a key, and no signal.
    if (ctrl && name === 'c') process.exit(130);
    if (ctrl && name === 'd') process.exit(0);
    if (!ctrl) onKey(name ?? text ?? '');
  });
  stdin.on('end', () => process.exit(0));
}
