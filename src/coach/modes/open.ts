// Open practice: a statement and requirements. The next test is the learner's to choose, so only a
// hint names one.
import { besideSolution } from '../../kata/changes';
import type { Kata } from '../../kata/kata';
import { type OpenKata, readOpenKata, readOpenStatement } from '../../kata/open/open-kata';
import { passingOuterTests } from '../../runner/outer';
import { misplacedForExamples } from '../advice/misplaced-export';
import { isUnder } from '../../workspace/constraints';
import { describeLackOfRed, isRedAskedFor, withRed } from '../constraints/test-first';
import { askForTest } from '../evidence/counterexample';
import { type Facts, toFacts } from '../evidence/facts';
import { compareWithLastGreen } from '../evidence/gather';
import { gatherOpenEvidence } from '../evidence/requirements';
import type { Hint, Instruction, Task } from '../instruction';
import type { Progress, RequirementStatus } from '../../workspace/progress';
import type { PracticeMode, Situation } from './mode';

export function openPractice(kata: Kata): PracticeMode {
  const open = readOpenKata(kata);
  const { solution } = open;
  return {
    reference: { current: solution.files, final: solution.files, entries: kata.entries },
    async examine(context, verdict, progress) {
      const isTestFirst = isUnder('test-first', progress);
      const evidence = await gatherOpenEvidence(context, open, verdict, isTestFirst);
      const facts = toFacts(evidence, context.work, { source: solution, isOpen: true });
      if (isRedAskedFor(facts, progress)) return facts;
      return { ...facts, ...(await compareWithLastGreen(context, verdict, progress)) };
    },
    remember,
    testToWrite: (situation) => testToWrite(open, situation),
    tidying: moveToItsFile,
    finished: ({ labels }) => ({
      due: 'Try the mutants',
      text: `Every requirement is done. Try ${labels.mutants} to see which bugs your tests would miss.`,
    }),
    missing(situation) {
      const move = moveToItsFile(situation);
      const reason = move?.text ?? situation.facts.unfinishedChecks;
      if (reason) return [reason];
      return unmet(situation.progress).map((it) => describeLack(it, open, situation.facts));
    },
    hint: (last, _work, progress) => ({ hint: hintAfter(last, progress), progress }),
    lesson: () => readOpenStatement(kata),
    comparison: (work, { finished }) => (finished ? besideSolution(work, solution) : undefined),
  };
}

/** Once all are done on a green, the kata stays finished until the code is found wrong. */
function remember(facts: Facts, before: Progress): Progress {
  const { verdict, judged, isUnsure, unfinishedChecks } = facts;
  if (unfinishedChecks) {
    // The examples that were left may hold by now, so no hint may name one.
    const requirements = before.requirements?.map((it) => ({ ...it, example: undefined }));
    return { ...before, requirements, finished: false };
  }
  if (isUnsure) return before;
  const requirements = (facts.requirements ?? before.requirements ?? []).map((it) =>
    withRed(it, facts, before),
  );
  const areDone =
    requirements.every(({ state }) => state === 'done') &&
    judged.right.every(({ status }) => status === 'passed');
  const isSound =
    verdict.light === 'green' && [...judged.wrong, ...passingOuterTests(verdict)].length === 0;
  return { ...before, requirements, finished: areDone && (before.finished || isSound) };
}

function testToWrite(open: OpenKata, situation: Situation): Task | undefined {
  const { facts, progress, labels } = situation;
  const isGreen = facts.verdict.light === 'green';
  if (isGreen && (progress.finished || moveToItsFile(situation))) return undefined;
  if (facts.unfinishedChecks) return { due: 'Write a test', text: facts.unfinishedChecks };
  const wrong = unmet(progress).find(({ counterexample }) => counterexample);
  if (wrong)
    return {
      due: 'Write a test that fails',
      text: askForTest(wrong.counterexample!),
      mayTidyFirst: true,
    };
  const untested = unmet(progress).find(({ state }) => state === 'untested');
  if (untested?.missed)
    return {
      due: 'Write a test',
      text: `${describeLack(untested, open, facts)} Write one that would.`,
    };
  if (untested) return { due: 'See a test fail', text: describeLack(untested, open, facts) };
  return isGreen
    ? {
        due: 'Tidy up, then choose a test',
        text: 'Tidy if you need to. Then test an example that the code cannot do yet: a requirement stays open until it holds for all.',
        mayTidyFirst: true,
      }
    : {
        due: 'Write a test that fails',
        text: `Choose the simplest example that the code cannot do yet, and test it. Read the statement with ${labels.statement}.`,
      };
}

/** No requirement can be checked while the code is not where the statement says. */
function moveToItsFile(situation: Situation): Task | undefined {
  const text = situation.progress.finished ? undefined : misplacedForExamples(situation);
  return text ? { due: 'Move the code', text } : undefined;
}

/** The simplest example that would move a requirement on. */
function hintAfter({ action, text }: Instruction, progress: Progress): Hint {
  const left = unmet(progress);
  const next = left.find(({ state }) => state === 'untested') ?? left[0];
  const hasExample = action === 'write-test' && left.some(({ counterexample }) => counterexample);
  if (!next?.example || hasExample) return { level: 0, text };
  const example = `"${next.example}". It is for "${next.title}".`;
  const passes = next.state === 'untested' ? ' Its test will pass at once.' : '';
  const hints: Partial<Record<Instruction['action'], string>> = {
    'write-test': `Test this example: ${example}${passes}`,
    'make-pass': `${text} A fixed answer will do. The simplest example left is ${example}`,
    'mend-test': `${text} An example that is right is ${example}`,
  };
  return { level: 0, text: hints[action] ?? text };
}

function unmet({ requirements = [] }: Progress): RequirementStatus[] {
  return requirements.filter(({ state }) => state !== 'done');
}

function describeLack(status: RequirementStatus, open: OpenKata, facts: Facts): string {
  const { title, state, missed, counterexample } = status;
  const requirement = open.requirements.find((it) => it.title === title);
  if (state === 'open' || !requirement)
    return [`"${title}" does not hold for every example yet.`, counterexample].join(' ').trim();
  return missed
    ? `"${title}" holds, but your tests would not catch a source that ${missed}.`
    : describeLackOfRed(requirement, facts);
}
