// How far each workspace around has got. It starts no git and parses no step, so it stays quick.
import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Progress } from '../progress';
import { stepSlugs } from '../../kata/parse-kata';
import type { Folder } from '../../kata/folder';
import type { KataProgress } from '../kata-progress';
import { openKataFolder } from '../../kata/node/kata-folder';
import { foldersIn, unlessUnreadable } from './around';
import { attemptsOf, readAttempt } from './attempts';
import { findOwnKata } from './kata-of';
import { locateWorkspace } from './locate';
import { DiskWorkspace, isWorkspace } from './workspace';

export interface WorkspaceSummary extends Omit<KataProgress, 'format'> {
  workspace: string;
  /** Null in free practice. */
  kata: string | null;
  open: boolean;
  /** Whether the kata is not the workbook's. */
  isOwn: boolean;
}

/** The one last used comes last. A folder that is named may have other people's beside it. */
export function summariseWorkspaces(
  given: string | undefined,
  builtIn: BuiltIn[],
): WorkspaceSummary[] {
  const dir = locateWorkspace(given, undefined);
  const others =
    given === undefined ? foldersIn(dirname(dir)) : attemptsOf(dir).map((it) => it.dir);
  return [...new Set([dir, ...others])]
    .filter(isWorkspace)
    .flatMap((it) => unlessUnreadable(() => survey(it, builtIn)) ?? [])
    .sort((a, b) => a.time - b.time);
}

type BuiltIn = Folder & { name: string };

function survey(dir: string, builtIn: BuiltIn[]): WorkspaceSummary | undefined {
  const progress = new DiskWorkspace(dir).peek();
  if (!progress) return undefined;
  const { kata, requirements, finished } = progress;
  const isOwn = Boolean(kata?.dirs.length);
  const own = kata && findOwnKata(kata, dir);
  const folder = isOwn ? own && openKataFolder(own) : builtIn.find((it) => it.name === kata?.name);
  const counts = requirements
    ? countRequirements(requirements)
    : countSteps(progress, folder ? stepSlugs(folder) : []);
  const used = statSync(join(dir, '.kata', 'state.json'), { throwIfNoEntry: false });
  return {
    workspace: dir,
    kata: kata?.name ?? null,
    open: requirements !== undefined,
    isOwn,
    ...counts,
    finished,
    attempt: readAttempt(dir)?.number ?? 1,
    time: Math.floor((used ?? statSync(dir)).mtimeMs),
  };
}

type Counts = Pick<KataProgress, 'step' | 'steps' | 'done'>;

function countRequirements(all: NonNullable<Progress['requirements']>): Counts {
  return { step: null, steps: all.length, done: all.filter((it) => it.state === 'done').length };
}

function countSteps({ step, results }: Progress, slugs: string[]): Counts {
  const done = slugs.filter((slug) => results[slug] === 'done').length;
  // As in `courseOf`: an update of the kata may have taken the learner's step away.
  const at = slugs.find((it) => it === step) ?? slugs.find((it) => !Object.hasOwn(results, it));
  const number = at === undefined ? slugs.length : slugs.indexOf(at) + 1;
  return { step: slugs.length > 0 ? number : null, steps: slugs.length, done };
}
