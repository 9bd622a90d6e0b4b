// A driver's screen, as the host, the partners and the teacher each keep it.
import { strFromU8, strToU8 } from 'fflate';
import type { Files } from '../../common/files';
import type { Change, PackedFiles, Screen } from './protocol';

export function applyChange(screen: Screen, change: Change): Screen {
  const { kata, paths, files = [], cursor, state, view } = { ...screen, files: [], ...change };
  const merged = [...new Map([...(screen.files ?? []), ...files])];
  return {
    kata,
    paths,
    files: merged.filter(([path]) => paths?.includes(path)),
    cursor,
    state,
    view,
  };
}

/** A large change comes in parts. Until the last, the state or some files may be missing. */
export function isWhole({ paths, files, state }: Screen): boolean {
  return state !== undefined && paths !== undefined && paths.length === files?.length;
}

export function pack(files: Files): PackedFiles {
  return [...files].map(([path, bytes]) => [path, strFromU8(bytes, true)]);
}

export function unpack(files: PackedFiles = []): Map<string, Uint8Array> {
  return new Map(files.map(([path, bytes]) => [path, strToU8(bytes, true)]));
}
