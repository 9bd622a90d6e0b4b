import type { Kata } from '../kata/kata';
import { findKata } from '../kata/node/catalogue';
import { kataOf } from '../workspace/node/kata-of';
import { locateWorkspace } from '../workspace/node/locate';
import { isWorkspace, DiskWorkspace } from '../workspace/node/workspace';
import type { Options } from './options';

/** The kata that was asked for, else the workspace's, else the workbook's first. */
export function chooseKata(options: Options): Kata {
  if (options.kata !== undefined) return findKata(options.kata);
  const dir = locateWorkspace(options.workspace, undefined);
  const progress = isWorkspace(dir) ? new DiskWorkspace(dir).peek() : undefined;
  return (progress && kataOf(progress, dir)) ?? findKata();
}
