import { KataError } from '../common/errors';
import { twoDigits } from '../common/text';
import type { Kata, Phase, Step } from './kata';

export interface StepOrPhase {
  step: Step;
  /** Set only when a phase was named. */
  phase?: Phase;
}

/** Finds a step as people type it: `7`, `step-07`, `steps/07-some-name/`, `some-name`, `7:red`, `7:2`. */
export function findStage(kata: Kata, typed: string): StepOrPhase {
  const { stepText, phaseText } = split(typed);
  const steps = matchSteps(kata, stepText);
  const [step] = steps;
  if (!step) throw noStep(kata, typed);
  if (steps.length > 1) {
    throw new KataError(
      `"${typed}" could mean any of:\n${listed(steps)}`,
      'Type the number of the step.',
    );
  }
  return phaseText === undefined ? { step } : { step, phase: findPhase(step, phaseText) };
}

/** Whether the text names a step in full, as against a piece of a name. */
export function namesStep(kata: Kata, typed: string): boolean {
  return exactSteps(kata, split(typed).stepText).length > 0;
}

/** The step or phase that has this very folder. */
export function stageAt({ steps }: Kata, dir: string): StepOrPhase | undefined {
  const stages = steps.flatMap((step) => [
    { step },
    ...step.phases.map((phase) => ({ step, phase })),
  ]);
  return stages.find(({ step, phase }: StepOrPhase) => (phase ?? step).dir === dir);
}

function split(typed: string): { stepText: string; phaseText?: string } {
  const text = typed.trim().toLowerCase().replaceAll('\\', '/').replace(/\/+$/, '');
  const [, stepText = '', afterColon, folder] =
    /^(?:(?:\.\/)?steps\/)?(.*?)(?::(.*)|[/-](\d+-(?:red|green|refactor)))?$/s.exec(text) ?? [];
  return { stepText, phaseText: afterColon ?? folder };
}

function exactSteps({ steps }: Kata, text: string): Step[] {
  const number = Number(/^(?:step[- ]?)?(\d+)$/.exec(text)?.[1]);
  const names = (step: Step): string[] => [step.name.toLowerCase(), step.slug.toLowerCase()];
  return steps.filter((step) => step.number === number || names(step).includes(text));
}

function matchSteps(kata: Kata, text: string): Step[] {
  const exact = exactSteps(kata, text);
  if (exact.length > 0 || !/\p{L}/u.test(text)) return exact;
  return kata.steps.filter(({ name }) => name.toLowerCase().includes(text));
}

function findPhase({ name, number, phases }: Step, text: string): Phase {
  const phase = phases.find((it, index) => [it.kind, it.name, String(index + 1)].includes(text));
  if (phase) return phase;
  throw new KataError(
    `no phase "${text}" in ${name}, which has ${phases.map((it) => it.name).join(', ')}.`,
    `Name one by kind or position, such as ${number}:${phases[0]?.kind} or ${number}:1.`,
  );
}

function noStep({ name, steps }: Kata, typed: string): KataError {
  if (steps.length === 0) {
    return new KataError(
      `no step "${typed}" in ${name}, which has a statement and no steps.`,
      'Run `kata show statement` to read it, and `kata start` to practise.',
    );
  }
  return new KataError(
    `no step "${typed}" in ${name}, which has steps 01 to ${twoDigits(steps.length)}:\n${listed(steps)}`,
    'Type the number of a step. `kata list` shows their titles and phases.',
  );
}

function listed(steps: Step[]): string {
  return steps.map(({ name }) => `  ${name}`).join('\n');
}
