import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { KataError } from '../common/errors';
import { moveFiles } from '../common/files';
import { readPhase } from '../kata/contents';
import { findStage, namesStep, type StepOrPhase, stageAt } from '../kata/find-step';
import { type Kata, lastPhase, type Phase } from '../kata/kata';
import { type Project, type Side, withOwnConfig } from '../runner/project';
import { ancestors, shortPath, unlessMissing, withSlashes } from '../node/disk';
import { installDir } from '../node/install';
import { kataAround } from '../kata/node/catalogue';
import { readProject } from '../runner/node/read-project';
import { readWorkspaceProject } from '../workspace/node/adopt';
import { kataOf } from '../workspace/node/kata-of';
import { isWorkspace, DiskWorkspace } from '../workspace/node/workspace';

/** A step, a phase, any folder, or one part of those. */
export interface Target {
  dir: string;
  label: string;
  /** Whose settings apply to it. */
  kata: Kata;
  phase?: Phase;
  /** The file or the folder in it that was named. */
  part?: string;
  read(): Project;
}

export function findTarget(kata: Kata, typed: string): Target {
  const stats = unlessMissing(() => statSync(typed));
  // A bare step name wins over a folder of that name, which can be typed as ./name.
  const isStepName = namesStep(kata, typed) && !(stats && /[/\\]/.test(typed));
  if (isStepName || (!stats && !/[/\\.]/.test(typed)))
    return stageTarget(kata, findStage(kata, typed));
  if (!stats)
    throw new KataError(
      `there is no step, file or folder "${typed}".`,
      'Check the path. If you meant a step, `kata list` shows them.',
    );

  const real = realpathSync.native(typed);
  const dir = projectOf(real, stats.isDirectory());
  const part = withSlashes(relative(dir, real)) || undefined;
  return { ...folderTarget(kata, dir), part, ...(part && { label: shortPath(real) }) };
}

/** For `--source`, which takes a folder as it is, and never as a part of a project. */
export function findSource(kata: Kata, typed: string): Target {
  const target = findTarget(kata, typed);
  if (target.part === undefined) return target;
  if (statSync(typed).isDirectory()) return folderTarget(kata, realpathSync.native(typed));
  throw new KataError(`${typed} is a file.`, 'Give --source the folder that holds the source.');
}

/** A folder with none of a project's usual contents is a part of the project around it, if there is one. */
export function projectOf(path: string, isFolder: boolean): string {
  const start = isFolder ? path : dirname(path);
  const has = (dir: string, names: string[]): boolean =>
    names.some((name) => existsSync(join(dir, name)));
  if (isFolder && has(start, ['src', 'tsconfig.json'])) return start;
  const found = ancestors(start).find(
    (dir) => isWorkspace(dir) || has(dir, ['package.json']) || isPhase(dir),
  );
  if (found && found !== realpathSync.native(installDir)) return found;
  return isFolder
    ? start
    : (ancestors(start)
        .slice(0, 3)
        .find((dir) => has(dir, ['src'])) ?? start);
}

function isPhase(dir: string): boolean {
  return existsSync(join(dir, '..', 'step.json'));
}

function folderTarget(kata: Kata, dir: string): Target {
  const owner = kataAround(dir);
  const stage = owner && stageAt(owner, dir);
  if (stage) return stageTarget(owner, stage);
  const progress = isWorkspace(dir) ? new DiskWorkspace(dir).peek() : undefined;
  return {
    dir,
    label: shortPath(dir),
    kata: (progress && kataOf(progress, dir)) ?? kata,
    read: () => (isWorkspace(dir) ? readWorkspaceProject(dir) : withOwnConfig(readProject(dir))),
  };
}

/** One target's tests with another's source. Source with no src/ goes where the tests look for it. */
export function cross(tests: Project, { source }: Project): Project {
  const hasSrc = ({ files }: Side): boolean =>
    [...files.keys()].some((path) => path.startsWith('src/'));
  const moves = hasSrc(tests.source) && !hasSrc(source);
  return {
    tests: tests.tests,
    source: moves ? { ...source, files: moveFiles(source.files, 'src'), movedTo: 'src/' } : source,
  };
}

function stageTarget(kata: Kata, { step, phase = lastPhase(step) }: StepOrPhase): Target {
  return {
    dir: phase.dir,
    label: `${step.name}/${phase.name}`,
    kata,
    phase,
    read: () => readPhase(phase),
  };
}
