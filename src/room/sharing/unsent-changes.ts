// Works out what the host lacks of the driver's work, one request at a time.
import { KataError } from '../../common/errors';
import { type Files, filterFiles } from '../../common/files';
import { roomLimits } from '../limits';
import { jsonBytes } from '../pack-files';
import type { Change, PackedFiles, Screen } from './protocol';
import { applyChange, pack } from './screen';

/** What the driver has now. A seat that is only watched sends no `state` and no `objects`. */
export interface Work extends Omit<Screen, 'paths' | 'files'> {
  files: Files;
  objects?: Files;
}

/** The rest of a request is for its sender, and for the commas between its parts. */
const CHANGE_BYTES = roomLimits.requestBytes * 0.9;

export class UnsentChanges {
  /** What the host has said that it took. */
  acknowledged: Screen = {};
  /** What it is sure to hold. After a request that failed, it may have that one or not. */
  private screen: Screen = {};
  private objects = new Set<string>();

  sendScreenAgain(): void {
    this.screen = {};
  }

  startAgain(objectsAtHost: string[]): void {
    [this.screen, this.objects] = [{}, new Set(objectsAtHost)];
  }

  /** Undefined when the host has it all. A state goes only with or after all that it names. */
  next({ files, objects = new Map(), ...parts }: Work): Change | undefined {
    const known = new Map(this.screen.files);
    const newFiles = pack(files).filter(([path, bytes]) => known.get(path) !== bytes);
    const newObjects = pack(filterFiles(objects, (id) => !this.objects.has(id)));
    const paths = [...files.keys()];
    const rest = this.differing({ ...parts, paths });
    if (newFiles.length + newObjects.length + Object.keys(rest).length === 0) return undefined;

    const whole = { ...rest, files: newFiles, objects: newObjects };
    if (jsonBytes(whole) <= CHANGE_BYTES) return whole;
    if (newObjects.length > 0) return { objects: firstThatFit(newObjects) };
    if (newFiles.length > 0) return { paths, files: firstThatFit(newFiles) };
    throw tooLarge('the result of the last run');
  }

  acknowledge(change: Change): void {
    this.screen = applyChange(this.screen, change);
    this.acknowledged = applyChange(this.acknowledged, change);
    for (const [id] of change.objects ?? []) this.objects.add(id);
  }

  private differing(parts: Screen): Screen {
    const differs = ([name, value]: [string, unknown]): boolean => {
      const sent = this.screen[name as keyof Screen];
      return (
        value !== undefined && value !== sent && JSON.stringify(value) !== JSON.stringify(sent)
      );
    };
    return Object.fromEntries(Object.entries(parts).filter(differs));
  }
}

function firstThatFit(all: PackedFiles): PackedFiles {
  let used = 0;
  const fitting = all.filter((it) => (used += jsonBytes(it)) <= CHANGE_BYTES);
  if (fitting.length === 0) throw tooLarge('a file, now or in the history,');
  return fitting;
}

function tooLarge(what: string): KataError {
  return new KataError(
    `${what} is too large to share: the limit is ${Math.floor(CHANGE_BYTES / 1024)} KB.`,
    'Your work is safe here. Start a new attempt to share again.',
  );
}
