import type { Folder } from './folder';
import { twoDigits } from '../common/text';
import type { KataSettings, PhaseSettings, StepSettings } from './schema';

export type PhaseKind = 'red' | 'green' | 'refactor';

export interface Phase extends Folder, PhaseSettings {
  name: string;
  kind: PhaseKind;
}

export interface Bug extends Folder {
  name: string;
  description?: string;
}

export interface Step extends Folder, Omit<StepSettings, 'phases' | 'bugs'> {
  number: number;
  /** The folder's name, such as 07-three-is-fizz. */
  name: string;
  /** The name without its number, which stays the same when steps are renumbered. */
  slug: string;
  phases: Phase[];
  bugs: Bug[];
}

export interface Kata extends Folder, KataSettings {
  /** Empty in a kata that can only be played open. */
  steps: Step[];
}

export const REQUIREMENTS_FILE = 'steps/open/requirements.json';

/** Whether it can be played open. */
export function hasRequirements(kata: Folder): boolean {
  return kata.read(REQUIREMENTS_FILE) !== undefined;
}

export function lastPhase(step: Step): Phase {
  return step.phases.at(-1)!;
}

/** The steps that share an interface with this one: from the break before it to the next. */
export function stretchOf({ steps }: Kata, step: Step): Step[] {
  const start = steps.findLastIndex((other) => other.breaks && other.number <= step.number);
  const end = steps.findIndex((other) => other.breaks && other.number > step.number);
  return steps.slice(Math.max(start, 0), end === -1 ? undefined : end);
}

/** The step to compare this one with. There is none before the first, or across a break. */
export function stepBefore(kata: Kata, step: Step): Step | undefined {
  return stretchOf(kata, step).find(({ number }) => number === step.number - 1);
}

/** The step whose source decides whether a test is right. */
export function finalStep(kata: Kata, step: Step): Step {
  return stretchOf(kata, step).at(-1)!;
}

/** The phase that a phase grew from, which may be in the step before. */
export function phaseBefore({ steps }: Kata, phase: Phase): Phase | undefined {
  const phases = steps.flatMap((step) => step.phases);
  return phases[phases.indexOf(phase) - 1];
}

export function stepLabel({ number }: Step): string {
  return `step ${twoDigits(number)}`;
}
