// The watch's keys: what each is called, and the event that it stands for.
import { CONSTRAINTS, isUnder } from '../../../workspace/constraints';
import type { OfferedMove, Report } from '../../../coach/report';
import type { Light } from '../../../runner/verdict';
import type { Command, WatchEvent, WatchState } from '../../../coach/watch/state';
import { paint } from '../output';

export const LIGHT_KEYS: Record<string, Light> = { r: 'red', g: 'green', a: 'amber' };

interface Key {
  label: string;
  command?: Command;
  needs?: OfferedMove;
}

const KEYS: Record<string, Key> = {
  n: { label: 'next', command: 'next', needs: 'next' },
  h: { label: 'hint', command: 'hint', needs: 'hint' },
  l: { label: 'lesson', command: 'lesson', needs: 'lesson' },
  g: { label: 'go to step', needs: 'goto' },
  p: { label: 'pass', command: 'pass', needs: 'pass' },
  d: { label: 'details', command: 'details' },
  c: { label: 'compare', command: 'compare', needs: 'compare' },
  u: { label: 'undo', command: 'undo' },
  b: { label: 'back to green', command: 'revert' },
  r: { label: 'run again', command: 'run' },
  m: { label: 'mutants', command: 'mutants' },
  a: { label: 'approve', command: 'approve', needs: 'approve' },
  w: { label: 'constraints', command: 'constraints' },
  q: { label: 'quit' },
};

/** How long the open page is, and how much of it shows. */
export interface PageSize {
  lines: number;
  height: number;
}

export function describeKeys({ moves }: Pick<Report, 'moves'>): string[] {
  const keys = Object.entries(KEYS)
    .filter(([, { needs }]) => !needs || moves.includes(needs))
    .map(([key, { label }]) => `${paint.bold(key)} ${label}`);
  return [keys.slice(0, -6), keys.slice(-6)].map((row) => row.join('   '));
}

/** `key` is a character, or a word such as `return` or `down`. */
export function eventForKey(
  key: string,
  state: WatchState,
  page?: PageSize,
): WatchEvent | 'quit' | undefined {
  const { top = 0, prompt, calledTo, isHeld } = state;
  const toggled = prompt === undefined ? toggle(key, state) : undefined;
  if (toggled) return toggled;
  if (page) return scroll(key, top, page);
  if (prompt !== undefined) return type(key, prompt);
  if (key === 'q') return 'quit';
  const light = isHeld ? LIGHT_KEYS[key] : undefined;
  if (light) return { type: 'predicted', light };
  if (key === 'g') return { type: 'typed', prompt: String(calledTo ?? '') };
  if (key === 'p' && !state.report?.turn) return undefined;
  const command = KEYS[key]?.command;
  return command && { type: 'asked', command };
}

/** On the page of constraints, a number takes one up or drops it. */
function toggle(key: string, { page, report }: WatchState): WatchEvent | undefined {
  const chosen = CONSTRAINTS[Number(key) - 1];
  if (page?.type !== 'constraints' || !chosen) return undefined;
  const constraints = CONSTRAINTS.filter((it) => isUnder(it, report) !== (it === chosen));
  return { type: 'constrained', constraints };
}

function scroll(key: string, top: number, { lines, height }: PageSize): WatchEvent {
  if (['q', 'escape', 'return'].includes(key)) return { type: 'turned' };
  const leap = height - 1;
  const by = { down: 1, j: 1, up: -1, k: -1, space: leap, pagedown: leap, pageup: -leap }[key] ?? 0;
  return { type: 'scrolled', top: Math.max(Math.min(top + by, lines - height), 0) };
}

function type(key: string, typed: string): WatchEvent | undefined {
  if (key === 'backspace') return { type: 'typed', prompt: typed.slice(0, -1) };
  if (key.length === 1) return { type: 'typed', prompt: typed + key };
  const isEnter = key === 'return' || key === 'enter';
  if (isEnter && typed !== '') return { type: 'chose', step: typed };
  return isEnter || key === 'escape' ? { type: 'typed' } : undefined;
}
