// The git repository that a new workspace gets. Once made it is the learner's, and is never written to.
import { appendFileSync, existsSync, mkdirSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ancestors, withSlashes } from '../../node/disk';
import { excludeFile, initForUser } from '../../git/node/repository';
import { installDir } from '../../node/install';
import { installHook } from './hook';

export function hasOwnRepository(dir: string): boolean {
  return existsSync(join(dir, '.git'));
}

/** Makes none in a repository of the learner's, which can track the workspace as it is. */
export function makeRepository(dir: string): void {
  const real = realpathSync.native(dir);
  const around = ancestors(real).find(hasOwnRepository);
  if (around !== undefined && around !== realpathSync.native(installDir)) return;
  if (around !== undefined) hideFromWorkbook(withSlashes(relative(around, real)));
  initForUser({ dir });
  installHook(dir);
}

function hideFromWorkbook(path: string): void {
  // The workbook's .gitignore knows the default names.
  const file = /^workspace(-[\w-]+)?$/.test(path) ? undefined : excludeFile({ dir: installDir });
  if (file === undefined) return;
  mkdirSync(dirname(file), { recursive: true });
  appendFileSync(file, `\n/${path.replace(/[\\*?[]/g, '\\$&')}/\n`);
}
