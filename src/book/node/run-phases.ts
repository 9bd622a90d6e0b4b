import { diffFiles, type FileDiff } from '../../common/diff';
import { type Files, filterFiles, mergeFiles } from '../../common/files';
import { phaseFiles } from '../../kata/changes';
import { readFolder, readPhase } from '../../kata/contents';
import { type Kata, type Phase, phaseBefore, type Step } from '../../kata/kata';
import type { KataRunner } from '../../kata/kata-runner';
import type { Verdict } from '../../runner/verdict';
import { withoutMachinePaths } from './machine-paths';

export interface PhaseRun {
  step: Step;
  phase: Phase;
  /** What the learner is handed as the phase opens. It is no part of `changes`. */
  given: Files;
  /** All that they have then. */
  start: Files;
  changes: FileDiff[];
  verdict: Verdict;
}

export async function runPhases(kata: Kata, step: Step, runner: KataRunner): Promise<PhaseRun[]> {
  const runs: PhaseRun[] = [];
  for (const phase of step.phases) {
    const verdict = withoutMachinePaths(await runner.runWithTypes(readPhase(phase)), kata);
    const before = phaseFiles(phaseBefore(kata, phase));
    const opensStep = phase === step.phases[0];
    const given = filterFiles(readFolder(step, 'given'), (path) => opensStep && !before.has(path));
    const start = mergeFiles(before, given);
    // A file that only a learner needs, such as a note, is in no phase, and was not deleted.
    const changes = diffFiles(start, mergeFiles(given, phaseFiles(phase)));
    runs.push({ step, phase, given, start, changes, verdict });
  }
  return runs;
}
