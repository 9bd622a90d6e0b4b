import type { FileDiff } from '../../../common/diff';
import type { Files } from '../../../common/files';
import { diffPhases, phaseFiles } from '../../../kata/changes';
import { phaseBefore } from '../../../kata/kata';
import { allFiles, type Project } from '../../../runner/project';
import { namesDeclaredIn } from '../../../runner/syntax';
import type { Course } from '../../../workspace/course';
import type { Hint, Instruction } from '../../instruction';
import type { Progress } from '../../../workspace/progress';
import { currentPhaseOf } from './lesson-phases';

/** The next hint of the phase in hand, with those before it. */
export function nextHint(
  { kata, step }: Course,
  { action, lessonPhase, text }: Instruction,
  work: Project,
  progress: Progress,
): { hint: Hint; progress: Progress } {
  const { visit } = progress;
  const current = currentPhaseOf(step, visit);
  // A wrong test is most often a try at the one that the lesson has asked for.
  const isTryAtTest = action === 'mend-test' && current?.kind === 'red';
  const phase = isTryAtTest ? current : step.phases.find(({ name }) => name === lessonPhase);
  if (!phase) return { hint: { level: 0, text: `There are no hints for this. ${text}` }, progress };

  const level = Math.min((visit.hintsGiven[phase.name] ?? 0) + 1, 3);
  const hintsGiven = { ...visit.hintsGiven, [phase.name]: level };
  const after = { ...progress, visit: { ...visit, hintsGiven } };
  const earlier = level > 1 ? phase.hints.slice(0, level - 1) : undefined;
  if (level < 3) {
    const words = [...(isTryAtTest ? [text] : []), phase.hints[level - 1]].join(' ');
    return { hint: { level, text: words, earlier }, progress: after };
  }

  const before = phaseBefore(kata, phase);
  const diff = diffPhases(before, phase);
  const lacking = namesAssumed(diff, phaseFiles(before), allFiles(work));
  const intro =
    lacking.length > 0
      ? `One way to do it. It builds on our code, and uses ${lacking.join(' and ')}, which yours does not have:`
      : 'One way to do it:';
  return { hint: { level, text: intro, diff, earlier }, progress: after };
}

/** The names in the added lines that our code had already, and that the learner's lacks. */
function namesAssumed(diff: FileDiff[], ours: Files, theirs: Files): string[] {
  const added = diff.flatMap(({ lines }) => lines).filter((line) => line.startsWith('+'));
  const words = new Set(added.join('\n').match(/[\w$]+/g));
  const own = namesDeclaredIn(theirs);
  const assumed = namesDeclaredIn(ours).filter((name) => words.has(name) && !own.includes(name));
  return [...new Set(assumed)].map((name) => `\`${name}\``);
}
