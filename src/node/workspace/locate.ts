import { dirname, join, resolve } from 'node:path';
import { KataError } from '../../core/errors';
import { ancestors, listNames, shortPath } from '../disk';
import { isWorkspace, DiskWorkspace } from './workspace';

/** What a workspace is for: a kata's name, or null for free practice. Undefined takes any. */
export type Subject = string | null | undefined;

/** The folder that a command means, whether or not a workspace is there yet. */
export function locateWorkspace(given: string | undefined, subject: Subject): string {
  if (given !== undefined) return resolve(given);
  const first = ancestors(process.cwd()).find(isWorkspace) ?? resolve('workspace');
  if (subject === undefined || (isWorkspace(first) && holds(first, subject))) return first;
  // A second kata gets a folder of its own, beside the first.
  const own = join(dirname(first), `workspace-${subject ?? 'free'}`);
  return isWorkspace(first) || isWorkspace(own) ? own : first;
}

/** The folder for open practice of a kata. A workspace that follows the steps is never taken over. */
export function locateOpenWorkspace(given: string | undefined, name: string): string {
  const usual = locateWorkspace(given, name);
  const own = join(dirname(usual), `workspace-${name}-open`);
  const needsOwn = isWorkspace(usual) ? isForOtherPractice(usual) : isWorkspace(own);
  const dir = given === undefined && needsOwn ? own : usual;
  if (!isForOtherPractice(dir)) return dir;
  throw new KataError(
    `the workspace ${shortPath(dir)} is not for open practice. Nothing was changed.`,
    'Give --workspace a new folder.',
  );
}

export function openWorkspace(given: string | undefined, subject: Subject): DiskWorkspace {
  const dir = locateWorkspace(given, subject);
  if (!isWorkspace(dir)) {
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

export function checkHolds(dir: string, subject: Subject): void {
  if (subject === undefined || holds(dir, subject)) return;
  throw new KataError(
    `the workspace ${shortPath(dir)} is for ${new DiskWorkspace(dir).peek()?.kata?.name ?? 'free practice'}, not ${subject ?? 'free practice'}.`,
    'Give --workspace another folder.',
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
