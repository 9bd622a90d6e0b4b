import { resolve } from 'node:path';
import type { Kata } from '../kata/kata';
import { shortPath } from '../node/disk';
import { installDir } from '../node/install';
import { findKata } from '../kata/node/catalogue';
import { newestAttempt } from '../workspace/node/attempts';
import { kataOf } from '../workspace/node/kata-of';
import { locateWorkspace, openWorkspace } from '../workspace/node/locate';
import { isWorkspace, type DiskWorkspace } from '../workspace/node/workspace';
import type { Options } from './options';
import { tell } from '../ui/terminal/tell';

export interface ChosenWorkspace {
  workspace: DiskWorkspace;
  /** Undefined in free practice. */
  kata?: Kata;
}

export function chooseWorkspace(options: Options, readKata = kataOf): ChosenWorkspace {
  const asked = options.kata === undefined ? undefined : findKata(options.kata);
  const workspace = openWorkspace(options.workspace, asked?.name);
  tellOfNewerAttempt(options, workspace.dir);
  const progress = workspace.peek();
  return { workspace, kata: asked ?? (progress && readKata(progress, workspace.dir)) };
}

/** A command means the workspace that the learner stands in, though they have started again. */
export function tellOfNewerAttempt(options: Options, dir: string): void {
  const newest = options.workspace === undefined ? newestAttempt(dir) : dir;
  if (newest !== dir) tell(`this is an earlier attempt. The newest is in ${shortPath(newest)}.`);
}

/** The workspace's folder. With none around, another folder will do, unless it is the workbook. */
export function workspaceOr(options: Options, findOther: () => string | undefined): string {
  const isMeant =
    options.workspace !== undefined || isWorkspace(locateWorkspace(undefined, undefined));
  const other = isMeant ? undefined : findOther();
  return other && resolve(other) !== installDir
    ? resolve(other)
    : chooseWorkspace(options).workspace.dir;
}
