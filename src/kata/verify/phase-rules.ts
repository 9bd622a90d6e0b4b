import { countWritten, failures, firstTrouble, type Verdict } from '../../runner/verdict';
import { readPhase } from '../contents';
import { phaseBefore, stretchOf } from '../kata';
import { isCalled, testsRun } from './drops';
import { checkGoals } from './goal-rule';
import { checkRedIsChecked } from './red-checked';
import type { PhaseContext, VerifyRule } from './rule';

export const phaseRules: Record<string, VerifyRule<PhaseContext>> = {
  'red-fails': checkRedFails,
  'red-checked': checkRedIsChecked,
  'phase-passes': checkPhasePasses,
  'green-keeps-tests': checkGreenKeepsTests,
  'refactor-keeps-behaviour': checkRefactorKeepsBehaviour,
  'goals-met': checkGoals,
};

async function checkRedFails({ phase, verdict, runner }: PhaseContext): Promise<string[]> {
  const { fails } = phase;
  if (!fails) return [];
  if (verdict.light === 'green') return ['it should fail, but it passes'];
  if ('test' in fails) return checkTestFails(verdict, fails.test, fails.message);

  const stray = verdict.problems.find(
    ({ file, code }) => file !== fails.file || code !== fails.code,
  );
  if (verdict.cause !== 'compile' || stray) {
    const found = stray?.code ? `${stray.code} in ${stray.file}` : firstTrouble(verdict);
    return [`expected only ${fails.code} in ${fails.file}, but found: ${found}`];
  }
  const { tests, source } = readPhase(phase);
  const failed = failures(await runner.runCached(tests, source));
  const names = failed.map(({ name }) => `"${name}"`).join(', ');
  return countWritten(failed) > 1 ? [`with types ignored, more than one test fails: ${names}`] : [];
}

function checkTestFails(verdict: Verdict, title: string, piece: string): string[] {
  const failed = failures(verdict);
  const meant = failed.find(({ name }) => isCalled(name, title));
  if (verdict.light !== 'red' || !meant) {
    return [`expected the test "${title}" to fail, but found: ${firstTrouble(verdict)}`];
  }
  const others = failed.filter((test) => countWritten([meant, test]) > 1);
  return [
    ...(meant.message.includes(piece)
      ? []
      : [`"${title}" should fail with "${piece}", but says: ${meant.message}`]),
    ...others.map(({ name }) => `another test fails too: "${name}"`),
  ];
}

function checkPhasePasses({ phase, verdict }: PhaseContext): string[] {
  if (phase.kind === 'red' || verdict.light === 'green') return [];
  return [`it should pass, but: ${firstTrouble(verdict)}`];
}

async function checkGreenKeepsTests({
  kata,
  phase,
  verdict,
  runner,
}: PhaseContext): Promise<string[]> {
  const red = phaseBefore(kata, phase);
  if (phase.kind !== 'green' || red?.kind !== 'red' || verdict.light === 'amber') return [];
  // The red may not compile, so its tests are listed by running them on this phase's source.
  const before = await runner.runCached(readPhase(red).tests, readPhase(phase).source);
  if (before.light === 'amber')
    return [`the tests of ${red.name} cannot run on it: ${firstTrouble(before)}`];
  const kept = namesRun(verdict);
  const dropped = namesRun(before).filter((name) => !kept.includes(name));
  return dropped.map((name) => `it drops the test "${name}" of ${red.name}`);
}

function namesRun(verdict: Verdict): string[] {
  return testsRun(verdict).map(({ name }) => name);
}

async function checkRefactorKeepsBehaviour({
  kata,
  step,
  phase,
  runner,
}: PhaseContext): Promise<string[]> {
  const phases = stretchOf(kata, step).flatMap((it) => it.phases);
  const passing = phases.slice(0, phases.indexOf(phase)).findLast(({ kind }) => kind !== 'red');
  if (phase.kind !== 'refactor' || !passing) return [];
  const verdict = await runner.runCached(readPhase(passing).tests, readPhase(phase).source);
  if (verdict.light === 'green') return [];
  return [`its source fails the tests of ${passing.name} before it: ${firstTrouble(verdict)}`];
}
