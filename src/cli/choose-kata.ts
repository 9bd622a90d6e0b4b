import type { Kata } from '../core/kata/kata';
import { findKata } from '../node/kata/catalogue';
import { kataOf } from '../node/workspace/kata-of';
import { locateWorkspace } from '../node/workspace/locate';
import { isWorkspace, DiskWorkspace } from '../node/workspace/workspace';
import type { Options } from './options';

/** The kata that was asked for, else the workspace's, else the workbook's first. */
export function chooseKata(options: Options): Kata {
  if (options.kata !== undefined) return findKata(options.kata);
  const dir = locateWorkspace(options.workspace, undefined);
  const progress = isWorkspace(dir) ? new DiskWorkspace(dir).peek() : undefined;
  return (progress && kataOf(progress, dir)) ?? findKata();
}
