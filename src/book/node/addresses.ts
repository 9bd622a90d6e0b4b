// Every address is relative, so that a book works from disk and under any path of a server.
import type { Kata, Phase, Step } from '../../kata/kata';

/** The folder of the manual and the course. No kata can have this name. */
export const MANUAL = '_manual';

export function stepFile(step: Step): string {
  return `${step.name}.html`;
}

/** From another page of the same kata. */
export function stepAddress(step: Step): string {
  return encodeURIComponent(stepFile(step));
}

/** From a page of any kata. */
export function kataAddress(kata: Kata, page = 'index.html'): string {
  return `../${kata.name}/${page}`;
}

export function phaseId(phase: Phase): string {
  return `phase-${phase.name}`;
}

/** By the phase's number, since its name would tell the light. */
export function slideId(step: Step, phase: Phase): string {
  return `step-${step.number}-${step.phases.indexOf(phase) + 1}`;
}

/** From another page of the same kata. */
export function practiceAddress(step?: Step): string {
  return step ? `practise.html#step=${step.number}` : 'practise.html';
}
