import { basename } from 'node:path';
import { KataError } from '../../core/errors';
import { mergeFiles, moveFiles, textAt, textFiles } from '../../core/files';
import { readFolder } from '../../core/kata/contents';
import { shortPath, writeFiles } from '../disk';
import { installDir } from '../install';
import { isVacant } from '../vacant';
import { openKataFolder } from './kata-folder';

/** Writes a small kata into a new folder, and returns the kata's name. */
export function writeNewKata(dir: string): string {
  if (!isVacant(dir)) {
    throw new KataError(
      `${shortPath(dir)} is there already, and is not empty.`,
      'Choose another name.',
    );
  }
  const title = basename(dir);
  const name = toName(title);
  const install = openKataFolder(installDir);
  const template = readFolder(install, 'templates/kata');
  const settings = { ...JSON.parse(textAt(template, 'steps/kata.json')), name, title };
  const named = textFiles({ 'steps/kata.json': `${JSON.stringify(settings, null, 2)}\n` });
  writeFiles(
    dir,
    mergeFiles(template, moveFiles(readFolder(install, 'schemas'), 'schemas'), named),
  );
  return name;
}

/**
 * Slug libraries spell letters out and drop some punctuation ("R&D" gives "r-and-d" or "randd"),
 * so with one the same folder would get another name.
 */
function toName(title: string): string {
  const unaccented = title.normalize('NFD').replace(/\p{M}/gu, '');
  const words = unaccented.toLowerCase().match(/[a-z0-9]+/g);
  return words?.join('-') ?? 'my-kata';
}
