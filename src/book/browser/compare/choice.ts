// Which two steps an address asks for.
import type { ComparedStep } from './steps';

export interface Choice {
  /** Each is a step's number, or `NO_STEP`. */
  from: number;
  to: number;
  /** What the address called a step that the kata lacks. */
  unknown?: string;
}

export const NO_STEP = -1;

export function readChoice(hash: string, steps: ComparedStep[]): Choice {
  const asked = new URLSearchParams(hash.slice(1));
  const first = asked.get('from') ?? '';
  const second = asked.get('to') ?? '';
  const last = steps.length - 1;

  let from = first ? findStep(first, steps) : Math.min(1, last - 1);
  const to = second ? findStep(second, steps) : beside(from, 1, last);
  if (second && !first) from = beside(to, -1, last);

  const unknown = [first, second].find((text) => text && findStep(text, steps) === NO_STEP);
  return { from, to, unknown };
}

/** Finds a step as people write it: 7, 07, step-07 or its folder's name. */
function findStep(text: string, steps: ComparedStep[]): number {
  const number = Number(/^(?:step-)?(\d+)$/.exec(text)?.[1]);
  return steps.findIndex(({ name }, index) => index === number || name === text);
}

/** The step next to this one, on the other side if need be. */
function beside(number: number, way: 1 | -1, last: number): number {
  if (number === NO_STEP) return way === 1 ? last : 0;
  const next = number + way;
  return next >= 0 && next <= last ? next : number - way;
}
