// A kata on its way from a host to a terminal.
import { errorMessage, KataError } from '../../common/errors';
import type { Files } from '../../common/files';
import { readRequired } from '../../kata/contents';
import { folderOf } from '../../kata/files-folder';
import type { Kata } from '../../kata/kata';
import { packKata } from '../../kata/packed';
import { parseKata } from '../../kata/parse-kata';
import { roomLimits, type SentKata } from '../protocol';
import { foldersOf } from '../../common/tree';

/** What some system cannot write, or would take for another place. `.jest` holds set-up files. */
const BAD_NAME =
  /^$|^\.(?!jest$)|[. ]$|[\\:*?"<>|\p{Cc}]|^(node_modules|con|prn|aux|nul|(com|lpt)\d)(\.|$)/iu;

export function toSentKata(kata: Kata): SentKata {
  const files = packKata(kata);
  checkSize(files);
  return {
    files: [...files].map(([path, bytes]) => ({
      path,
      base64: Buffer.from(bytes).toString('base64'),
    })),
  };
}

/** Gives the files only if they are safe to write, and make the kata that was announced. */
export function fromSentKata(sentKata: SentKata, name: string): Files {
  const files = new Map(
    sentKata.files.map(({ path, base64 }) => [path, Buffer.from(base64, 'base64')]),
  );
  try {
    checkSize(files);
    checkPaths(sentKata.files.map(({ path }) => path));
    const kata = parseKata(folderOf(files, name));
    readRequired(kata, 'KATA.md');
    if (kata.name !== name) throw new Error(`it is ${kata.name}, and not ${name}.`);
    return files;
  } catch (error) {
    throw new KataError(
      `the room's kata cannot be used, and nothing was written: ${errorMessage(error)}`,
      'Tell the teacher. Meanwhile, open the join address in a browser.',
    );
  }
}

function checkSize(files: Files): void {
  const bytes = [...files.values()].reduce((sum, { length }) => sum + length, 0);
  if (files.size <= roomLimits.kataFiles && bytes <= roomLimits.kataBytes) return;
  throw new Error(
    `a kata that is sent may have ${roomLimits.kataFiles} files and ${roomLimits.kataBytes / 1024 ** 2} MB at most`,
  );
}

function checkPaths(paths: string[]): void {
  const stray = paths.find(
    (path) => !/^(KATA\.md$|steps\/)/.test(path) || path.split('/').some((it) => BAD_NAME.test(it)),
  );
  if (stray !== undefined) throw new Error(`"${stray}" is no path for a kata's file.`);
  // Some drives take two spellings for one name.
  const plain = paths.map((path) => path.normalize().toLowerCase());
  const taken = new Set(plain.flatMap(foldersOf));
  for (const path of plain) {
    if (taken.has(path)) throw new Error(`"${path}" is in it twice.`);
    taken.add(path);
  }
}
