import { kataOf } from '../coach/course';
import { openWorkspace } from '../coach/workspace/locate';
import type { Workspace } from '../coach/workspace/workspace';
import { findKata } from '../workbook/catalogue';
import type { Kata } from '../workbook/kata';
import type { Options } from './options';

export interface Chosen {
  workspace: Workspace;
  /** Undefined in free practice. */
  kata?: Kata;
}

export function chooseWorkspace(options: Options): Chosen {
  const asked = options.kata === undefined ? undefined : findKata(options.kata);
  const workspace = openWorkspace(options.workspace, asked?.name);
  const progress = workspace.peek();
  return { workspace, kata: asked ?? (progress && kataOf(progress, workspace.dir)) };
}
