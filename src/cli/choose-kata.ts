import { kataOf } from '../coach/course';
import { locateWorkspace } from '../coach/workspace/locate';
import { isWorkspace, Workspace } from '../coach/workspace/workspace';
import { findKata } from '../workbook/catalogue';
import type { Kata } from '../workbook/kata';
import type { Options } from './options';

/** The kata that was asked for, else the workspace's, else the workbook's first. */
export function chooseKata(options: Options): Kata {
  if (options.kata !== undefined) return findKata(options.kata);
  const dir = locateWorkspace(options.workspace, undefined);
  const progress = isWorkspace(dir) ? new Workspace(dir).peek() : undefined;
  return (progress && kataOf(progress, dir)) ?? findKata();
}
