import type { Verdict } from '../../runner/verdict';
import { readLesson, readPhase, readStatement } from '../contents';
import { hasRequirements, type Kata, lastPhase, type Step } from '../kata';
import type { KataRunner } from '../kata-runner';
import { readOpenKata } from '../open/open-kata';
import { checkFormat } from './format';
import { phaseRules } from './phase-rules';
import { checkQuotes } from './quotes';
import { requirementRules } from './requirement-rules';
import type { StepContext } from './rule';
import { stepRules } from './step-rules';
import { checkTable } from './table';

export interface Breach {
  step: string | null;
  phase: string | null;
  rule: string;
  message: string;
}

/** Proves a kata's chain of steps and its requirements, and returns what could not be proved. */
export async function verifyKata(
  kata: Kata,
  runner: KataRunner,
  onStep?: (step: Step) => void,
): Promise<Breach[]> {
  const statement = readStatement(kata);
  const breaches = [
    ...named(checkFormat(kata), 'format'),
    ...named(checkTable(kata, statement), 'table'),
    ...named(
      checkQuotes(statement, kata, new Map()).map((it) => `in KATA.md, ${it}`),
      'lesson-quotes',
    ),
  ];
  for (const step of kata.steps) {
    onStep?.(step);
    breaches.push(...(await verifyStep({ kata, step, runner })));
  }
  return hasRequirements(kata) ? [...breaches, ...(await verifyOpen(kata, runner))] : breaches;
}

async function verifyOpen(kata: Kata, runner: KataRunner): Promise<Breach[]> {
  const open = readOpenKata(kata);
  const tests = { ...open.checks, only: undefined };
  const verdict = await runner.runWithTypes({ tests, source: open.solution });
  const breaches: Breach[] = [];
  for (const [rule, check] of Object.entries(requirementRules))
    breaches.push(...named(await check({ open, runner, verdict }), rule, 'open'));
  return breaches;
}

async function verifyStep(context: StepContext): Promise<Breach[]> {
  const { step, runner } = context;
  const breaches: Breach[] = [];
  const verdicts = new Map<string, Verdict>();
  for (const phase of step.phases) {
    const verdict = await runner.runWithTypes(readPhase(phase));
    verdicts.set(phase.name, verdict);
    for (const [rule, check] of Object.entries(phaseRules)) {
      breaches.push(
        ...named(await check({ ...context, phase, verdict }), rule, step.name, phase.name),
      );
    }
  }
  for (const [rule, check] of Object.entries(stepRules)) {
    breaches.push(...named(await check(context), rule, step.name, lastPhase(step).name));
  }
  const quotes = checkQuotes(readLesson(step), step, verdicts).map((it) => `in README.md, ${it}`);
  return [...breaches, ...named(quotes, 'lesson-quotes', step.name)];
}

function named(
  messages: string[],
  rule: string,
  step: string | null = null,
  phase: string | null = null,
): Breach[] {
  return messages.map((message) => ({ step, phase, rule, message }));
}
