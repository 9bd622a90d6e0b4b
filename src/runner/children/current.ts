import { join, relative } from 'node:path';
import { withSlashes } from '../../base/files';
import type { Request } from '../protocol';
import { scratchDir } from './serve';

/** The run under way. Jest loads our resolver and transformer itself, so they look it up here. */
export const current: { request: Request; file: string } = {
  request: { dir: scratchDir, files: [], aliases: {} },
  file: '',
};

/** The folder that source maps name, the same in every run, so that transpiled code can be reused. */
export const mappedDir: string = join(scratchDir, 'project');

export function projectPath(file: string): string {
  return withSlashes(relative(current.request.dir, file));
}
