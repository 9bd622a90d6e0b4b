// What a move says. It goes by the files that were found afterwards, not by those that were meant.
import type { Files } from '../../common/files';
import { type Step, stepLabel } from '../../kata/kata';
import { isIgnored } from '../../common/paths';
import {
  differingPaths,
  isSameContent,
  type Replacement,
  toTree,
  type Tree,
} from '../../common/tree';
import type { Light } from '../../runner/verdict';
import { TERMINAL, type ActionLabels } from '../action-labels';

export interface Changes {
  changed: string[];
  added: string[];
  removed: string[];
  savedMeanwhile: string[];
  /** In the way, and not among the files that are saved: too large, say. */
  leftAlone: string[];
}

/** What came of bringing back something saved, and the steps before and after, if there are steps. */
export interface Restored {
  changes: Changes;
  from?: Step;
  to?: Step;
}

/** The green that a revert went back to. */
interface Green {
  givenSince: string[];
  /** The files that a pull or a checkout has changed since, which a constraint leaves. */
  fromGit?: string[];
  tracksAll?: boolean;
}

const UNDO_HINT = 'Your work is saved, and undo brings it back.';
const MOST_NAMES = 5;

export function findChanges({ before, wanted, done }: Replacement, after: Tree): Changes {
  const differing = differingPaths(wanted, after).filter(
    (path) => !isIgnored(path) && !isSameContent(wanted.get(path), after.get(path)),
  );
  const savedMeanwhile = differing.filter((path) => after.has(path) || before.has(path));
  const held = done.filter((path) => !savedMeanwhile.includes(path));
  return {
    changed: held.filter((path) => before.has(path) && wanted.has(path)),
    added: held.filter((path) => !before.has(path)),
    removed: held.filter((path) => !wanted.has(path)),
    savedMeanwhile,
    leftAlone: differing.filter((path) => !savedMeanwhile.includes(path) && !done.includes(path)),
  };
}

export function describeLeaving(
  step: Step,
  isSkip: boolean,
  labels: ActionLabels = TERMINAL,
): string {
  const left = `You ${isSkip ? 'skipped' : 'finished'} ${stepLabel(step)}, "${step.title}".`;
  return `${left} ${labels.compare(step.number)} sets your code beside ours.`;
}

export function describeGiven(given: Files, { before, done }: Replacement, step: string): string[] {
  return [...toTree(given)].flatMap(([path, file]) => {
    if (done.includes(path)) return [`This step hands you ${path}.`];
    const isSame = isSameContent(before.get(path), file);
    return isSame ? [] : [`Your ${path} stays. The step's is in ${step}/given/.`];
  });
}

export function describeGoto(changes: Changes, step: string): string[] {
  const place = isWhole(changes) ? `the start of ${step}` : `${step}, but not every file is`;
  return [`You are at ${place}. ${UNDO_HINT}`, ...describeChanges(changes)];
}

export function describeUndo(restored: Restored, move?: string): string[] {
  const files = isWhole(restored.changes) ? 'Your files are' : 'Not all of your files are';
  return [
    `${files} back as they were${move ? ` before ${move}` : ''}. What they replaced is saved too, and \`kata undo --list\` shows it.`,
    ...describeRestored(restored),
  ];
}

export function describeRestore(restored: Restored, number: number, path?: string): string[] {
  const [files, notAll] = path
    ? [`${path} is`, `${path} is not`]
    : ['Your files are', 'Not all of your files are'];
  return [
    `${isWhole(restored.changes) ? files : notAll} as in state ${number}. ${UNDO_HINT}`,
    ...describeRestored(restored),
  ];
}

export function describeUndoneMove(restored: Restored, move: string): string[] {
  return [`Undo took back ${move}.`, ...describeRestored(restored)];
}

function describeRestored({ changes, from, to }: Restored): string[] {
  const isNewStep = from && to && from.number !== to.number;
  return [
    ...(isNewStep ? [`You were at ${stepLabel(from)}, and are now at ${stepLabel(to)}.`] : []),
    ...describeChanges(changes),
  ];
}

export function describeRevert(changes: Changes, light: Light | undefined, green: Green): string[] {
  const standing = standingAfterRevert(changes, light, green);
  return [
    hasMoved(changes) ? `${standing} ${UNDO_HINT}` : standing,
    ...describeChanges(changes),
    ...list('What a step has handed you since then stays', green.givenSince),
    ...list('What git has changed since then stays', green.fromGit ?? []),
  ];
}

export function describeTakingBack(changes: Changes, trouble: string): string[] {
  const what = isWhole(changes) ? 'it is taken back' : 'some of it is taken back';
  return [
    `tcr: your change to the source failed, so ${what}. ${UNDO_HINT}`,
    `What failed: ${trouble}`,
    ...describeChanges(changes),
  ];
}

function standingAfterRevert(changes: Changes, light: Light | undefined, green: Green): string {
  const asThen = 'as they were when the tests last passed';
  if (!isWhole(changes)) return `Not all of your files are ${asThen}.`;
  if (green.fromGit?.length)
    return hasMoved(changes)
      ? 'What you typed since the last green is taken back.'
      : 'You have typed nothing since the last green.';
  if (light === 'green')
    return `You are ${hasMoved(changes) ? 'back at the last green' : 'at the last green already'}.`;
  const files = green.tracksAll ? 'Your files' : 'Your src/ and test folders';
  const suspect = green.givenSince.length > 0 ? 'what was handed to you' : 'a package or the clock';
  return `${files} are ${asThen}, so something else must have changed, such as ${suspect}.`;
}

function hasMoved({ changed, added, removed }: Changes): boolean {
  return changed.length + added.length + removed.length > 0;
}

function isWhole({ savedMeanwhile, leftAlone }: Changes): boolean {
  return savedMeanwhile.length === 0 && leftAlone.length === 0;
}

function describeChanges({
  changed,
  added,
  removed,
  savedMeanwhile,
  leftAlone,
}: Changes): string[] {
  const moved = [...list('Changed', changed), ...list('Added', added), ...list('Removed', removed)];
  return [
    ...(moved.length > 0 ? [moved.join(' ')] : []),
    ...list('Kept as you saved it meanwhile', savedMeanwhile),
    ...list('Left alone, since no copy is saved', leftAlone),
  ];
}

function list(label: string, paths: string[]): string[] {
  if (paths.length === 0) return [];
  const more = paths.length > MOST_NAMES ? ` and ${paths.length - MOST_NAMES} more` : '';
  return [`${label}: ${paths.slice(0, MOST_NAMES).join(', ')}${more}.`];
}
