import { realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { KataError } from '../common/errors';
import { moveFiles } from '../common/files';
import { readPhase } from '../kata/contents';
import { findStage, namesStep, type StepOrPhase, stageAt } from '../kata/find-step';
import { type Kata, lastPhase, type Phase } from '../kata/kata';
import { type Project, type Side, withOwnConfig } from '../runner/project';
import { shortPath, unlessMissing } from '../node/disk';
import { kataAround } from '../kata/node/catalogue';
import { readProject } from '../runner/node/read-project';
import { readWorkspaceProject } from '../workspace/node/adopt';
import { kataOf } from '../workspace/node/kata-of';
import { isWorkspace, DiskWorkspace } from '../workspace/node/workspace';

/** A step, a phase, or any folder. */
export interface Target {
  dir: string;
  label: string;
  /** Whose settings apply to it. */
  kata: Kata;
  phase?: Phase;
  read(): Project;
}

export function findTarget(kata: Kata, typed: string): Target {
  const stats = unlessMissing(() => statSync(typed));
  // A bare step name wins over a folder of that name, which can be typed as ./name.
  const isStepName = namesStep(kata, typed) && !(stats && /[/\\]/.test(typed));
  if (isStepName || (!stats && !/[/\\]/.test(typed)))
    return stageTarget(kata, findStage(kata, typed));
  if (!stats)
    throw new KataError(
      `there is no step or folder "${typed}".`,
      'Check the path, or run `kata list` to see the steps.',
    );
  if (!stats.isDirectory()) {
    throw new KataError(
      `${typed} is a file.`,
      `Name the folder that holds both tests and source, such as ${shortPath(dirname(dirname(resolve(typed))))}.`,
    );
  }

  const dir = realpathSync.native(typed);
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
