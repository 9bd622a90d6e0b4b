import type { FileDiff } from '../../base/diff';
import type { Verdict } from '../../runner/verdict';
import { diffPhases } from '../../workbook/changes';
import { readPhase } from '../../workbook/contents';
import { type Kata, type Phase, phaseBefore, type Step } from '../../workbook/kata';
import type { KataRunner } from '../../workbook/kata-runner';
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
