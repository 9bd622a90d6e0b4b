// The advice from runs that set a learner's work against itself, and so serves free practice too.
import { isTestSide } from '../../common/paths';
import { holdsLine, select, statementAt, syntaxAt } from '../../runner/syntax';
import { isAmong, overflowed, reachedBy, type TestResult } from '../../runner/verdict';
import type { Place } from '../../common/files';
import { pairUp } from '../evidence/judged-tests';
import type { OwnWorkEvidence } from '../evidence/own-work';
import { currentPhaseOf, isBetweenRefactorings } from '../modes/steps/lesson-phases';
import { isParked } from '../modes/steps/step-done';
import type { AdviceRule, AdviceSituation } from './rule';

const MOST_LINES = 6;
const USE_BEFORE_EACH = 'Give each test its own, as beforeEach does.';
const MADE_ONCE =
  'VariableDeclarator[init.type=/^(New|Array|Object|Call)Expression$/] > Identifier.id';

export const orderDependent: AdviceRule = (situation) => {
  const { facts, ownWork } = situation;
  const { sharedState: spoilt, verdict } = facts;
  if (spoilt)
    return `"${spoilt.name}" passes alone, and fails after the tests before it, so they share ${sharedBy(spoilt, situation)}. ${USE_BEFORE_EACH}`;
  // To tidy the tests may be the very cure, so this waits until that task is done.
  if (!ownWork || isTidyingTests(situation)) return undefined;
  const [[test] = []] = ownWork.reordered
    .flatMap((other) => pairUp(verdict, other))
    .filter(([test, there]) => there && there.status !== test.status)
    .filter((pair) => !pair.some((test) => overflowed(test!)));
  if (!test) return undefined;
  const result = test.status === 'passed' ? 'fails' : 'passes';
  return `"${test.name}" ${result} when the tests run in another order, so they share ${sharedBy(test, situation)}. ${USE_BEFORE_EACH}`;
};

export const testRemoved: AdviceRule = ({ ownWork, progress }) => {
  const { removed } = progress.visit;
  for (const { place, whole, without } of ownWork?.unmissed ?? []) {
    const [test] =
      pairUp(whole, without).find(
        ([test, there]) =>
          removed?.tests.includes(test.name) &&
          test.status === 'passed' &&
          there?.status === 'failed',
      ) ?? [];
    if (test)
      return `"${test.name}" is gone, and no other test would notice a fault at ${place.file}:${place.line}. Bring it back, or test that another way.`;
  }
  return undefined;
};

export const untestedCode: AdviceRule = ({
  ownWork,
  facts,
  progress: { visit },
  mode: { step },
}) => {
  const probed = ownWork?.probed;
  if (!ownWork || probed?.verdict.light !== 'green') return undefined;
  if (step && (isBetweenRefactorings(step, visit) || isParked(step, facts, visit)))
    return undefined;
  const missed = unreachedLines(ownWork).filter((place) => isAmong(probed.newLines, place));
  const file = missed[0]?.file;
  if (!file) return undefined;
  const lines = missed.filter((it) => it.file === file).map(({ line }) => line);
  const listed = lines
    .sort((a, b) => a - b)
    .slice(0, MOST_LINES)
    .join(', ');
  const where = `line${lines.length > 1 ? 's' : ''} ${listed}${lines.length > MOST_LINES ? ' and more' : ''}`;
  return `No test reaches your new code in ${file}, ${where}. Write a test that needs it, or take it out.`;
};

/** Each line with code that no test reaches, once. */
export function unreachedLines({ probed }: OwnWorkEvidence): Place[] {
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

function isTidyingTests({ instruction, progress, mode: { step } }: AdviceSituation): boolean {
  const phase =
    step && instruction.action === 'refactor' ? currentPhaseOf(step, progress.visit) : undefined;
  return phase !== undefined && isTestSide(phase.file);
}

/** The object that a test uses, and that is made once, outside any test. */
function sharedBy({ file, line }: TestResult, { facts, work }: AdviceSituation): string {
  const syntax = syntaxAt(work.tests.files, file);
  const test = statementAt(syntax, line);
  const used = test ? select(test, 'Identifier').map(({ name }) => name) : [];
  const tests = facts.verdict.tests.flatMap(
    (it) => (it.file === file && statementAt(syntax, it.line)) || [],
  );
  const shared = select(syntax, MADE_ONCE).find(
    ({ name, loc }) => used.includes(name) && !tests.some((it) => holdsLine(it, loc.start.line)),
  );
  return shared
    ? `\`${shared.name}\`, which is made once at line ${shared.loc.start.line}`
    : 'something';
}
