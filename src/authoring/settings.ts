// The text of step.json and kata.json.
import { diffFiles } from '../common/diff';
import { isTestSide } from '../common/paths';
import { allFiles, testFiles } from '../runner/project';
import { failures } from '../runner/verdict';
import { isCalled } from '../kata/verify/drops';
import { type DraftPhase, phaseName } from './draft';
import { FIRST_BUG } from './first-bug';
import { newTestOf } from './names';
import { todo } from './prose';
import type { ProvedStep } from './prove';
import { filesBefore } from './quote';

type Json = Record<string, unknown>;
export type StepJson = Json & { phases?: Record<string, Json>; bugs?: Json };

const LONGEST_TASK = 150;

/** `old` is the step's stored JSON, and `oldPhase` finds a phase's, which may be another step's. */
export function stepJson(
  step: ProvedStep,
  title: string,
  old: StepJson,
  oldPhase: (phase: DraftPhase) => Json | undefined,
): Json {
  const phases = step.phases.map((phase) => {
    const settings = oldPhase(phase) ?? newPhase(step, phase);
    return [phaseName(step, phase), { ...settings, fails: failsOf(phase, settings.fails) }];
  });
  return {
    title,
    ...old,
    addsBehaviour: step.addsBehaviour ? old.addsBehaviour || undefined : false,
    breaks: step.breaks || (old.breaks === false ? false : undefined),
    drops: step.drops.length > 0 ? step.drops : undefined,
    bugs: step.bug ? { ...old.bugs, [FIRST_BUG.name]: FIRST_BUG.description } : old.bugs,
    phases: Object.fromEntries(phases),
  };
}

/** A file whose settings are as they were keeps its layout too. */
export function toJsonText(settings: Json, schema: string, old = '{}'): string {
  const kept = old.replace(/(?<="\$schema": *)"[^"]*"/, () => JSON.stringify(schema));
  const text = JSON.stringify(
    Object.assign({ $schema: schema }, settings, { $schema: schema }),
    null,
    2,
  );
  return JSON.stringify(JSON.parse(kept), null, 2) === text ? kept : `${text}\n`;
}

function newPhase(step: ProvedStep, phase: DraftPhase): Json {
  const changed = diffFiles(filesBefore(step, phase), allFiles(phase.project)).map(
    ({ file }) => file,
  );
  const isTest = phase.kind === 'red' || (phase.kind === 'green' && phase === step.phases[0]);
  const file =
    changed.find((it) => isTestSide(it) === isTest) ??
    changed[0] ??
    testFiles(phase.project.tests)[0];
  return {
    task: (phase.origin?.task || todo(draftTask(step, phase, isTest))).slice(0, LONGEST_TASK),
    file,
    hints: [todo('a nudge.'), todo('the approach.')],
  };
}

function draftTask(step: ProvedStep, phase: DraftPhase, isTest: boolean): string {
  const at = step.phases.indexOf(phase);
  const before = step.phases[at - 1]?.kind;
  if (phase.kind === 'red' && before === 'refactor') return 'Bring the parked test back.';
  if (phase.kind === 'red' && before === 'red')
    return 'Write just enough code for the test to run.';
  if (isTest) return `Write a test: ${newTestOf(step) ?? 'see the lesson'}`;
  if (phase.kind === 'green') return 'Make the test pass.';
  if (before === 'red') return 'Park the test, and reshape on green.';
  const isParked = step.phases.slice(at).some(({ kind }) => kind === 'green');
  return isParked ? 'Keep the test parked, and reshape on green.' : 'Tidy up.';
}

/** The author's own choice of words stays while it is true. */
function failsOf({ fails, verdict }: DraftPhase, old: unknown): unknown {
  const { test, message = '' } = Object(old) as { test?: string; message?: string };
  const holds = failures(verdict).some(
    (it) => test && isCalled(it.name, test) && it.message.includes(message),
  );
  return holds && verdict.light === 'red' ? old : fails;
}
