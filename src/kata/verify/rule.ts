import type { Verdict } from '../../runner/verdict';
import type { Kata, Phase, Step } from '../kata';
import type { KataRunner } from '../kata-runner';

export interface StepContext {
  kata: Kata;
  step: Step;
  runner: KataRunner;
}

export interface PhaseContext extends StepContext {
  phase: Phase;
  /** The phase's tests on its own source. */
  verdict: Verdict;
}

/** A rule returns what is wrong, so nothing means that it holds. */
export type VerifyRule<Context> = (context: Context) => Promise<string[]> | string[];
