// Which files the page shows on which side, and which names a file may have.
import { KataError } from '../../../common/errors';
import { isIgnored, isTestSide } from '../../../common/paths';
import { scaffold } from '../../../runner/scaffold';

const MOST_FILES = 500;

export type SideName = 'tests' | 'source';

/** The tools' settings travel in the download, and are nothing for a learner to look at here. */
const SETTINGS = [...scaffold('').keys()];
/** A download must unzip on any system. */
const UNPORTABLE = /[<>:"|?*\p{Cc}]|(^|\/)(con|prn|aux|nul|com\d|lpt\d)(\.|\/|$)|[. ](\/|$)/iu;

export function sideOf(path: string): SideName {
  return isTestSide(path) ? 'tests' : 'source';
}

export function isShown(path: string): boolean {
  return !SETTINGS.includes(path);
}

/** The path that a typed name stands for. `taken` is the paths of all other files. */
export function parseFileName(typed: string, side: SideName, taken: string[]): string {
  const name = typed.trim().normalize().replaceAll('\\', '/').replace(/^\.\//, '');
  const path = name.includes('/') ? name : `${side === 'tests' ? 'test' : 'src'}/${name}`;
  const example = side === 'tests' ? 'test/price.test.ts' : 'src/price.ts';
  const refuse = (why: string): KataError => new KataError(why, `Try a name such as ${example}.`);

  if (!/^([^/]+\/)+[^/]+\.\w+$/.test(path)) throw refuse('a file needs a name and an ending.');
  if (UNPORTABLE.test(path) || path.length > 150)
    throw refuse(`"${path}" is a name that some computers cannot store.`);
  if (isIgnored(path)) throw refuse(`"${path}" would be hidden, and no run would see it.`);
  const clash = taken.find((other) => isInTheWay(other, path) || isInTheWay(path, other));
  if (clash) throw new KataError(`${clash} is there already.`, 'Choose another name.');
  if (taken.length >= MOST_FILES)
    throw new KataError(`there are ${MOST_FILES} files already.`, 'Remove one first.');
  return path;
}

/** Windows and macOS take two names that differ in case for one. */
function isInTheWay(file: string, path: string): boolean {
  return `${path}/`.toLowerCase().startsWith(`${file}/`.toLowerCase());
}
