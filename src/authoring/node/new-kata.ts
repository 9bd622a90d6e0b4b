import { realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { KataError } from '../../common/errors';
import {
  type Files,
  filterFiles,
  mergeFiles,
  moveFiles,
  textAt,
  textFiles,
} from '../../common/files';
import { toName } from '../names';
import { SHARED_CHECKS } from '../../kata/checks';
import { readFolder } from '../../kata/contents';
import { shortPath, unlessMissing, writeFiles } from '../../node/disk';
import { installDir } from '../../node/install';
import { isVacant } from '../../node/vacant';
import { openKataFolder } from '../../kata/node/kata-folder';

/** Writes a small kata into a new folder, and returns the kata's name. */
export function writeNewKata(dir: string): string {
  const { name, title } = nameNewKata(dir);
  const template = readTemplate();
  const settings = { ...JSON.parse(textAt(template, 'steps/kata.json')), name, title };
  const named = textFiles({ 'steps/kata.json': `${JSON.stringify(settings, null, 2)}\n` });
  writeFiles(dir, mergeFiles(template, readSchemas(), named));
  return name;
}

/** Refuses a folder that is in use. */
export function nameNewKata(dir: string): { name: string; title: string } {
  if (isVacant(dir)) return { name: toName(basename(dir)) ?? 'my-kata', title: basename(dir) };
  throw new KataError(
    `${shortPath(dir)} is there already, and is not empty.`,
    'Choose another name.',
  );
}

/** What editors need in a kata, and the way from it to the schemas. The workbook's own share theirs. */
export function editorFiles(dir: string): { files: Files; schemas: string } {
  const parent = unlessMissing(() => realpathSync.native(dirname(dir)));
  if (parent === join(realpathSync.native(installDir), 'katas'))
    return { files: new Map(), schemas: '../../schemas' };
  const config = filterFiles(readTemplate(), (path) => path === 'steps/tsconfig.json');
  return { files: mergeFiles(config, readSchemas()), schemas: 'schemas' };
}

export function readSharedChecks(): Files {
  return filterFiles(readTemplate(), (path) => path.startsWith(`${SHARED_CHECKS}/`));
}

function readTemplate(): Files {
  return readFolder(openKataFolder(installDir), 'templates/kata');
}

function readSchemas(): Files {
  return moveFiles(readFolder(openKataFolder(installDir), 'schemas'), 'schemas');
}
