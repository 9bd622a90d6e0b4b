import { resolve } from 'node:path';
import type { Kata } from '../core/kata/kata';
import { installDir } from '../node/install';
import { findKata } from '../node/kata/catalogue';
import { kataOf } from '../node/workspace/kata-of';
import { locateWorkspace, openWorkspace } from '../node/workspace/locate';
import { isWorkspace, type DiskWorkspace } from '../node/workspace/workspace';
import type { Options } from './options';

export interface Chosen {
  workspace: DiskWorkspace;
  /** Undefined in free practice. */
  kata?: Kata;
}

export function chooseWorkspace(options: Options): Chosen {
  const asked = options.kata === undefined ? undefined : findKata(options.kata);
  const workspace = openWorkspace(options.workspace, asked?.name);
  const progress = workspace.peek();
  return { workspace, kata: asked ?? (progress && kataOf(progress, workspace.dir)) };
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
