// What ties a workspace to the workbook. Each command renews it, wherever either folder has moved.
import { existsSync, lstatSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isInside } from '../../node/disk';
import { packageDir } from '../../node/install';
import { removeFile } from '../../node/remove';
import { isAdopted } from './adopt';
import { pointHookAtWorkbook } from './hook';
import { refuseIfStashed } from './missing-history';
import { hasPlace } from './place-file';

export function linkWorkbook(dir: string): void {
  if (isAdopted(dir)) return;
  refuseIfStashed(dir);
  linkPackages(dir);
  if (hasPlace(dir)) pointHookAtWorkbook(dir);
}

/** Lets editors and plain Jest find the workbook's packages. */
function linkPackages(dir: string): void {
  const [link, packages] = [join(dir, 'node_modules'), dirname(packageDir('jest'))];
  const found = lstatSync(link, { throwIfNoEntry: false });
  const isStale = found?.isSymbolicLink() && !existsSync(join(link, 'jest'));
  if (found && !isStale) return;
  try {
    removeFile(link);
    if (!isInside(dirname(packages), dir)) symlinkSync(packages, link, 'junction');
  } catch {
    // Some drives have no links. The runner needs none here, so practice goes on.
  }
}
