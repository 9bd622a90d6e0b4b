// What the coach remembers of a step, moved on by one check.
import type { Step } from '../../kata/kata';
import type { Verdict } from '../../verdict';
import type { Progress, Visit } from '../progress';
import { dueInFreePractice, dueInStep, isStepsRed } from './due';
import type { Facts } from './facts';

export function progressAfter(step: Step | undefined, facts: Facts, progress: Progress): Progress {
  const { verdict } = facts;
  const visit = step
    ? visitAfter(step, facts, progress.visit)
    : { ...progress.visit, phase: dueInFreePractice(verdict, progress.visit.phase) };
  const greenTests = verdict.light === 'green' ? passedNames(verdict) : progress.greenTests;
  return { ...progress, visit, greenTests };
}

function visitAfter(step: Step, facts: Facts, before: Visit): Visit {
  const { verdict, hasBehaviour, isUnsure } = facts;
  const entry = before.entry ?? {
    tests: verdict.tests.map(({ name }) => name),
    hadBehaviour: hasBehaviour,
  };
  const sawRed = before.sawRed || isStepsRed(facts);
  const visit = isUnsure ? before : { ...before, entry, sawRed };
  return { ...visit, phase: dueInStep(step, facts, visit) };
}

function passedNames({ tests }: Verdict): string[] {
  return tests.filter(({ status }) => status === 'passed').map(({ name }) => name);
}
