import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { KataError } from '../../common/errors';
import { ancestors, listNames, shortPath, unlessMissing } from '../../node/disk';
import { attemptsOf, newestAttempt } from './attempts';
import { refuseIfStashed } from './missing-history';
import { isWorkspace, DiskWorkspace } from './workspace';

/** What a workspace is for: a kata's name, or null for free practice. Undefined takes any. */
export type WantedKata = string | null | undefined;

/** The folder that a command means, whether or not a workspace is there yet. */
export function locateWorkspace(given: string | undefined, subject: WantedKata): string {
  if (given !== undefined) return refuseZip(resolve(given));
  const first = workspaceAround() ?? newestAttempt(resolve('workspace'));
  if (subject === undefined || (isWorkspace(first) && holds(first, subject))) return first;
  // A second kata gets a folder of its own, beside the first.
  const own = join(dirname(first), `workspace-${subject ?? 'free'}`);
  return isWorkspace(first) || isWorkspace(own) ? newestAttempt(own) : first;
}

/** The folder that --adopt means: the one that is named, else where the learner stands. */
export function locateAdopted(given: string | undefined): string {
  return given ?? workspaceAround() ?? '.';
}

/** The folder for open practice of a kata. A workspace that follows the steps is never taken over. */
export function locateOpenWorkspace(given: string | undefined, name: string): string {
  const usual = locateWorkspace(given, name);
  const named = join(dirname(usual), `workspace-${name}-open`);
  const attempts = [named, usual].flatMap(attemptsOf).map((attempt) => attempt.dir);
  const own = attempts.findLast((attempt) => !isForOtherPractice(attempt)) ?? named;
  const needsOwn = isWorkspace(usual) ? isForOtherPractice(usual) : isWorkspace(own);
  const dir = given === undefined && needsOwn ? own : usual;
  if (!isForOtherPractice(dir)) return dir;
  throw new KataError(
    `the workspace ${shortPath(dir)} is not for open practice. Nothing was changed.`,
    'Give --workspace a new folder, or add --again for a new attempt beside it.',
  );
}

export function openWorkspace(given: string | undefined, subject: WantedKata): DiskWorkspace {
  const dir = locateWorkspace(given, subject);
  if (!isWorkspace(dir)) {
    refuseIfStashed(dir);
    const others = listNames('.').filter(isWorkspace);
    const choice = others.length > 0 ? `, or pick one with --workspace ${others.join(' or ')}` : '';
    throw new KataError(
      `there is no workspace at ${shortPath(dir)}.`,
      `Run \`kata start\` to make one${choice}.`,
    );
  }
  checkHolds(dir, subject);
  return new DiskWorkspace(dir);
}

export function checkHolds(dir: string, subject: WantedKata): void {
  if (subject === undefined || holds(dir, subject)) return;
  throw new KataError(
    `the workspace ${shortPath(dir)} is for ${new DiskWorkspace(dir).peek()?.kata?.name ?? 'free practice'}, not ${subject ?? 'free practice'}.`,
    'Give --workspace another folder.',
  );
}

function workspaceAround(): string | undefined {
  return ancestors(process.cwd()).find(isWorkspace);
}

/** The practice page gives its work as a ZIP file. */
function refuseZip(path: string): string {
  if (!/\.zip$/i.test(path) || unlessMissing(() => statSync(path))?.isDirectory()) return path;
  throw new KataError(
    `${shortPath(path)} names a ZIP file, and a workspace is a folder.`,
    'Unzip it into a new folder, and give --workspace that folder.',
  );
}

function holds(dir: string, subject: string | null): boolean {
  const progress = new DiskWorkspace(dir).peek();
  return !progress || (progress.kata?.name ?? null) === subject;
}

function isForOtherPractice(dir: string): boolean {
  const progress = isWorkspace(dir) ? new DiskWorkspace(dir).peek() : undefined;
  return progress !== undefined && progress.requirements === undefined;
}
