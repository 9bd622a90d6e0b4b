import type { FileDiff } from '../../core/diff';
import { diffPhases } from '../../core/kata/changes';
import { readPhase } from '../../core/kata/contents';
import { type Kata, type Phase, phaseBefore, type Step } from '../../core/kata/kata';
import type { KataRunner } from '../../core/kata/kata-runner';
import type { Verdict } from '../../core/verdict';
import { withoutMachinePaths } from './machine-paths';

export interface PhaseRun {
  step: Step;
  phase: Phase;
  changes: FileDiff[];
  verdict: Verdict;
}

export async function runPhases(kata: Kata, step: Step, runner: KataRunner): Promise<PhaseRun[]> {
  const runs: PhaseRun[] = [];
  for (const phase of step.phases) {
    const verdict = withoutMachinePaths(await runner.show(readPhase(phase)), kata);
    runs.push({ step, phase, changes: diffPhases(phaseBefore(kata, phase), phase), verdict });
  }
  return runs;
}
