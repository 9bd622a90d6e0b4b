// Open practice: a statement and requirements. The next test is the learner's to choose, so only a
// hint names one.
import { besideSolution } from '../../kata/changes';
import type { Kata } from '../../kata/kata';
import { readOpenKata, readOpenStatement } from '../../kata/open/open-kata';
import { misplacedForExamples } from '../advice/misplaced-export';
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
    reference: { current: solution.files, final: solution.files },
    async examine(context, verdict, progress) {
      const evidence = await gatherOpenEvidence(context, open, verdict);
      return {
        ...toFacts(evidence, context.work, { source: solution, isOpen: true }),
        ...(await compareWithLastGreen(context, verdict, progress)),
      };
    },
    remember,
    testToWrite,
    tidying: moveToItsFile,
    finished: ({ labels }) => ({
      due: 'Try the mutants',
      text: `Every requirement is done. Try ${labels.mutants} to see which bugs your tests would miss.`,
    }),
    missing(situation) {
      const move = moveToItsFile(situation);
      return move ? [move.text] : unmet(situation.progress).map(describeLack);
    },
    hint: (last, _work, progress) => ({ hint: hintAfter(last, progress), progress }),
    lesson: () => readOpenStatement(kata),
    comparison: (work, { finished }) => (finished ? besideSolution(work, solution) : undefined),
  };
}

/** Once all are done on a green, the kata stays finished until one of them comes undone. */
function remember({ requirements, verdict, judged, isUnsure }: Facts, before: Progress): Progress {
  if (!requirements || isUnsure) return before;
  const areDone = requirements.every(({ state }) => state === 'done');
  const isSound = verdict.light === 'green' && judged.wrong.length === 0;
  return { ...before, requirements, finished: areDone && (before.finished || isSound) };
}

function testToWrite(situation: Situation): Task | undefined {
  const { facts, progress, labels } = situation;
  const isGreen = facts.verdict.light === 'green';
  if (isGreen && (progress.finished || moveToItsFile(situation))) return undefined;
  const untested = unmet(progress).find(({ state }) => state === 'untested');
  if (untested)
    return { due: 'Write a test', text: `${describeLack(untested)} Write one that would.` };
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
  if (!next) return { level: 0, text };
  const example = next.example
    ? `"${next.example}". It is for "${next.title}".`
    : `the simplest of "${next.title}".`;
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

function describeLack({ title, state, missed }: RequirementStatus): string {
  return state === 'untested'
    ? `"${title}" holds, but your tests would not catch a source that ${missed}.`
    : `"${title}" does not hold for every example yet.`;
}
