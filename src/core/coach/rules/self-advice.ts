// The advice that needs no kata, and so serves free practice too.
import type { Step } from '../../kata/kata';
import { isAmong, overflowed, type Place, reachedBy, type Verdict } from '../../verdict';
import type { SelfSurvey } from '../evidence/self-survey';
import type { StepState } from '../progress';
import type { Advice } from './advice';
import { isTidyingTests } from './in-hand';
import { pairUp } from './truth';

const MOST_LINES = 6;

export function adviseOnSelf(
  survey: SelfSurvey,
  verdict: Verdict,
  visit: StepState,
  step?: Step,
): Advice[] {
  const advice = [
    // To tidy the tests may be the very cure, so this waits until that task is done.
    step && isTidyingTests(step, visit) ? undefined : orderDependent(survey, verdict),
    testRemoved(survey, visit),
    untestedCode(survey, visit),
  ];
  return advice.filter((it) => it !== undefined);
}

function orderDependent({ reordered }: SelfSurvey, verdict: Verdict): Advice | undefined {
  const [[test] = []] = reordered
    .flatMap((other) => pairUp(verdict, other))
    .filter(([test, there]) => there && there.status !== test.status)
    .filter((pair) => !pair.some((test) => overflowed(test!)));
  if (!test) return undefined;
  const result = test.status === 'passed' ? 'fails' : 'passes';
  const message = `"${test.name}" ${result} when the tests run in another order, so they share something. Give each test its own, as beforeEach does.`;
  return { code: 'order-dependent', message };
}

function testRemoved({ unmissed }: SelfSurvey, { removed }: StepState): Advice | undefined {
  for (const { place, whole, without } of unmissed) {
    const [test] =
      pairUp(whole, without).find(
        ([test, there]) =>
          removed?.tests.includes(test.name) &&
          test.status === 'passed' &&
          there?.status === 'failed',
      ) ?? [];
    if (!test) continue;
    const message = `"${test.name}" is gone, and no other test would notice a fault at ${place.file}:${place.line}. Bring it back, or test that another way.`;
    return { code: 'test-removed', message };
  }
  return undefined;
}

/** Each line with code that no test reaches, once. */
export function unreachedLines({ probed }: SelfSurvey): Place[] {
  if (!probed || probed.verdict.light === 'amber') return [];
  const { verdict, probes } = probed;
  // Probes take room on the stack, and a test that overflows it never gets to the rest.
  if (verdict.tests.some(overflowed)) return [];
  const reached = new Set([...reachedBy(verdict.tests), ...(verdict.reachedOutside ?? [])]);
  const missed = probes.filter((_, id) => !reached.has(id));
  return missed
    .filter((probe, index) => !isAmong(missed.slice(0, index), probe))
    .map(({ file, line }) => ({ file, line }));
}

function untestedCode(survey: SelfSurvey, visit: StepState): Advice | undefined {
  const { probed } = survey;
  if (probed?.verdict.light !== 'green' || visit.isBetweenRefactorings) return undefined;
  const missed = unreachedLines(survey).filter((place) => isAmong(probed.newLines, place));
  const file = missed[0]?.file;
  if (!file) return undefined;
  const lines = missed.filter((it) => it.file === file).map(({ line }) => line);
  const listed = lines
    .sort((a, b) => a - b)
    .slice(0, MOST_LINES)
    .join(', ');
  const where = `line${lines.length > 1 ? 's' : ''} ${listed}${lines.length > MOST_LINES ? ' and more' : ''}`;
  const message = `No test reaches your new code in ${file}, ${where}. Write a test that needs it, or take it out.`;
  return { code: 'untested-code', message };
}
