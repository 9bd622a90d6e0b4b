// A folder that held code before it was a workspace. It keeps its own set-up, and gets only .kata/.
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { KataError } from '../../common/errors';
import { textFiles } from '../../common/files';
import { isScript } from '../../common/paths';
import {
  allFiles,
  type Candidate,
  isOnlyLargeData,
  type Project,
  withOwnConfig,
} from '../../runner/project';
import { shortPath, writeFiles } from '../../node/disk';
import { installDir } from '../../node/install';
import { chooseRunner } from '../../runner/node/own/choose';
import { readProject } from '../../runner/node/read-project';

const MARK = '.kata/adopted';

export function isAdopted(dir: string): boolean {
  return existsSync(join(dir, MARK));
}

export function markAdopted(dir: string): void {
  writeFiles(dir, textFiles({ [MARK]: '' }));
}

/** An adopted folder's Jest config counts, as it did before. */
export function readWorkspaceProject(dir: string, files?: Iterable<Candidate>): Project {
  const project = readProject(dir, files);
  return isAdopted(dir) ? withOwnConfig(project) : project;
}

export function checkAdoptable(dir: string): void {
  const reason = whyNotAdoptable(dir);
  if (!reason) return;
  throw new KataError(
    `${shortPath(dir)} ${reason}. Nothing was changed.`,
    'Give --workspace the folder that holds your source and tests, or leave --adopt out.',
  );
}

function whyNotAdoptable(dir: string): string | undefined {
  if (!existsSync(dir)) return 'is not there';
  if (realpathSync.native(dir) === realpathSync.native(installDir)) return 'is the workbook itself';
  const project = readProject(dir);
  const { overLimit } = project.source;
  // It refuses a test runner that is missing or unknown.
  const isOwn = chooseRunner(withOwnConfig(project))?.isNeeded;
  if (overLimit && !(isOwn && isOnlyLargeData(overLimit)))
    return `holds more code than a run can take, at ${overLimit.file}`;
  return [...allFiles(project).keys()].some(isScript) ? undefined : 'holds no code to adopt';
}
