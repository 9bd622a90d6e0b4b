import { isScript } from '../../common/paths';
import { decode } from '../../common/text';
import { readFolder } from '../../kata/contents';
import type { Folder } from '../../kata/folder';
import { wordsIn } from '../hide';

const known = new Map<string, string[]>();

/** The words in the paths and the code of these katas. */
export function wordsOfKatas(katas: Folder[]): Set<string> {
  return new Set(katas.flatMap(wordsOf));
}

function wordsOf(kata: Folder): string[] {
  if (!known.has(kata.dir)) {
    const scripts = [...readFolder(kata, 'steps')].filter(([path]) => isScript(path));
    const words = scripts.flatMap(([path, bytes]) => wordsIn(`${path} ${decode(bytes)}`));
    known.set(kata.dir, [...new Set(words)]);
  }
  return known.get(kata.dir)!;
}
