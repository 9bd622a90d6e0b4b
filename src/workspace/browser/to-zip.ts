// A download is a whole workspace, as `kata start` would have made it. Unzipped, it needs no import.
import { zipSync, zlibSync } from 'fflate';
import { filterFiles, mergeFiles, textFiles } from '../../common/files';
import { isIgnored } from '../../common/paths';
import { scaffold } from '../../runner/scaffold';
import { toFiles } from '../../common/tree';
import type { Attempt } from './attempt';

export const STATE_FILE = '.kata/state.json';
export const OBJECTS = '.kata/history/objects/';
/** Made on Unix, with a plain file's mode. Otherwise `unzip` takes each name for DOS text. */
const AS_UNIX_FILES = { os: 3, attrs: 0o100644 << 16 };

export function toZip({ history, state, tree }: Attempt): Uint8Array {
  const objects = [...history.objects].map(([id, bytes]): [string, Uint8Array] => [
    `${OBJECTS}${id.slice(0, 2)}/${id.slice(2)}`,
    zlibSync(bytes),
  ]);
  const hidden = textFiles({
    [STATE_FILE]: `${JSON.stringify(state)}\n`,
    '.kata/.gitignore': '*\n',
    '.kata/history/HEAD': 'ref: refs/heads/main\n',
    '.kata/history/config': '[core]\n\trepositoryformatversion = 0\n\tbare = true\n',
    '.kata/history/refs/heads/main': `${state.head}\n`,
  });
  // The page keeps no hidden file, such as a .gitignore.
  const settings = filterFiles(scaffold(state.progress.kata?.name ?? 'free'), isIgnored);
  const files = mergeFiles(settings, toFiles(tree), hidden, new Map(objects));
  return zipSync(Object.fromEntries(files), AS_UNIX_FILES);
}
