// A workspace's links to the workbook. Each command renews them, wherever either folder has moved.
import { existsSync, lstatSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isInside, linkPackages } from '../../node/disk';
import { packageDir } from '../../node/install';
import { removeFile, tidyUp } from '../../node/remove';
import { isAdopted } from './adopt';
import { pointHookAtWorkbook } from './hook';
import { refuseIfStashed } from './missing-history';
import { hasPlace } from './place-file';

export function linkWorkbook(dir: string): void {
  if (isAdopted(dir)) return;
  refuseIfStashed(dir);
  renewPackagesLink(dir);
  if (hasPlace(dir)) pointHookAtWorkbook(dir);
}

/** Lets editors and plain Jest find the workbook's packages. */
function renewPackagesLink(dir: string): void {
  const [link, packages] = [join(dir, 'node_modules'), dirname(packageDir('jest'))];
  const found = lstatSync(link, { throwIfNoEntry: false });
  const isStale = found?.isSymbolicLink() && !existsSync(join(link, 'jest'));
  if (found && !isStale) return;
  tidyUp(() => removeFile(link));
  if (!isInside(dirname(packages), dir)) linkPackages(packages, dir);
}
