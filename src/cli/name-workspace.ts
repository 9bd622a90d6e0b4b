// Words for a command that we print, so that it runs as it is printed.
import { shortPath } from '../node/disk';
import { locateWorkspace } from '../workspace/node/locate';

/** The flag that names a workspace. None is needed for the one that a command would find. */
export function nameWorkspace(dir: string): string[] {
  return dir === locateWorkspace(undefined, undefined)
    ? []
    : ['--workspace', quote(shortPath(dir))];
}

/** Every shell takes double quotes, but a POSIX one still reads some characters inside them. */
export function quote(word: string): string {
  if (/^[\w./-]+$/.test(word)) return word;
  const isSafe = process.platform === 'win32' || !/[$`"\\!]/.test(word);
  return isSafe ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
