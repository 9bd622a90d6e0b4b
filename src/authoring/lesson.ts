// A step's lesson: a new one with its prose marked, or the old one with its quotes made true again.
import { allFiles } from '../runner/project';
import { twoDigits } from '../common/text';
import { HEADING_NUMBER } from '../kata/verify/heading';
import { checkQuotes } from '../kata/verify/quotes';
import { type DraftPhase, phaseName } from './draft';
import { FENCE, todo } from './prose';
import type { ProvedStep } from './prove';
import { quoteCode, quoteFailure } from './quote';

const WALKTHROUGH = {
  red: `**Red.** ${todo('why this test, and why now?')}`,
  green: `**Green.** ${todo('why this change, and no larger one?')}`,
  refactor: `**Refactor.** ${todo('what is better now?')}`,
};
const NO_BUG = todo(
  'this test passes at once. Put a source that only it catches in `bugs/`, or the coach asks for no test.',
);

export function newLesson(step: ProvedStep, number: number, title: string): string {
  const paragraphs = [
    `# Step ${twoDigits(number)}: ${title}`,
    todo('say the goal in one sentence.'),
    '## Your task',
    todo('state the behaviour, with every path, export and message that the tests rely on.'),
    ...(needsBug(step) ? [NO_BUG] : []),
    '## Walkthrough',
    ...step.phases.flatMap((phase) => [
      WALKTHROUGH[phase.kind],
      ...quoteCode(step, phase),
      ...quoteFailure(step, phase),
    ]),
    '## Discuss',
    todo('ask one question.'),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

function needsBug({ addsBehaviour, phases, stored }: ProvedStep): boolean {
  return !addsBehaviour && phases[0]?.kind === 'green' && !stored;
}

export function withNumber(lesson: string, number: number): string {
  return lesson.replace(HEADING_NUMBER, (old) => String(number).padStart(old.length, '0'));
}

/** A rebase may have renumbered the phases that a lesson quotes, changed them, or dropped them. */
export function withTrueQuotes(lesson: string, step: ProvedStep): string {
  return lesson.replace(
    FENCE,
    (old, fence: string, language: string, name: string, code: string) => {
      const [, folder, file] = /^(\d+-(?:red|green|refactor))(?:\/(.+))?$/.exec(name.trim()) ?? [];
      if (!folder) return old;
      const named = (as: string): string => `${fence}${language} ${as}\n${code}${fence}`;
      const phase =
        step.phases.find(({ origin }) => origin?.phase === folder) ??
        step.phases.find((it) => !it.origin && phaseName(step, it) === folder);
      const moved = phase && named(name.replace(folder, phaseName(step, phase)));
      if (moved && isTrue(moved, step, phase)) return moved;

      const [fresh] = phase
        ? file
          ? quoteCode(step, phase, file)
          : quoteFailure(step, phase)
        : [];
      return fresh
        ? `${todo('this quote has changed. Check the prose around it.')}\n\n${fresh}`
        : `${todo('no phase holds this quote any more.')}\n\n${named('sketch')}`;
    },
  );
}

function isTrue(block: string, step: ProvedStep, phase: DraftPhase): boolean {
  const [name, files] = [phaseName(step, phase), allFiles(phase.project)];
  const folder = {
    read: (path: string) => files.get(path.slice(name.length + 1)) ?? step.stored?.files.get(path),
  };
  return checkQuotes(block, folder, new Map([[name, phase.verdict]])).length === 0;
}
