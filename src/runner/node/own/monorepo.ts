import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestors, unlessMissing } from '../../../node/disk';
import { parseLeniently } from '../lenient-json';

const MARKS = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json'];

/** The top of the monorepo that has this folder as one of its packages. */
export function monorepoAround(dir: string): string | undefined {
  return ancestors(dirname(dir)).find(
    (folder) =>
      MARKS.some((name) => existsSync(join(folder, name))) ||
      'workspaces' in
        parseLeniently(unlessMissing(() => readFileSync(join(folder, 'package.json')))),
  );
}
