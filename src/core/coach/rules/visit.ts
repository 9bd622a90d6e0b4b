import type { Step } from '../../kata/kata';
import type { Verdict } from '../../verdict';
import type { Evidence } from '../evidence/gather';
import type { Progress, Visit } from '../progress';
import { freePhaseDue, isStepsRed, phaseDue } from './due';

/** Moves a learner's progress on by one check's evidence. */
export function judge(
  step: Step | undefined,
  evidence: Evidence,
  progress: Progress,
): { progress: Progress; neverRed: boolean } {
  const { verdict } = evidence;
  const visit = step
    ? judgeVisit(step, evidence, progress.visit)
    : { ...progress.visit, phase: freePhaseDue(verdict, progress.visit.phase) };
  const greenTests = verdict.light === 'green' ? passedNames(verdict) : progress.greenTests;
  return {
    progress: { ...progress, visit, greenTests },
    neverRed: visit.saidNeverRed && !progress.visit.saidNeverRed,
  };
}

function judgeVisit(step: Step, evidence: Evidence, before: Visit): Visit {
  const { verdict, hasBehaviour, isUnsure } = evidence;
  if (isUnsure) return { ...before, phase: phaseDue(step, evidence, before) };
  const entry = before.entry ?? {
    tests: verdict.tests.map(({ name }) => name),
    hadBehaviour: hasBehaviour,
  };
  const sawRed = before.sawRed || isStepsRed(evidence);
  const arrivedUnasked = hasBehaviour && !entry.hadBehaviour && !sawRed;
  const visit = { ...before, entry, sawRed, saidNeverRed: before.saidNeverRed || arrivedUnasked };
  return { ...visit, phase: phaseDue(step, evidence, visit) };
}

function passedNames({ tests }: Verdict): string[] {
  return tests.filter(({ status }) => status === 'passed').map(({ name }) => name);
}
