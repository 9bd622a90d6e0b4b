// The place, in a file that git tracks. It is hidden, so no run reads it and no move replaces it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Progress, WORKSPACE_FORMAT } from '../progress';
import { NewerFormatError, parseStored } from '../../common/stored';
import { decode, encode } from '../../common/text';
import { rename, replaceFile, shortPath, unlessMissing } from '../../node/disk';
import { mergePlaces, type SavedPlace, placeOf, placeSchema } from './place';

export const PLACE_FILE = '.tdd-kata.json';

/** Ours and theirs. Some styles of conflict show the common ancestor between them. */
const CONFLICT = /^<{7}.*\n([^]*?)(?:^\|{7}[^]*?)?^={7}\n([^]*?)^>{7}.*/gm;

export interface FoundPlace {
  /** Undefined when the file is missing or damaged. */
  place?: SavedPlace;
  trouble?: 'conflict' | 'damage' | 'unknown step';
  /** For an unknown step: what to tell the learner. */
  why?: string;
}

export function hasPlace(dir: string): boolean {
  return existsSync(join(dir, PLACE_FILE));
}

export function readPlace(dir: string): FoundPlace {
  const file = join(dir, PLACE_FILE);
  const bytes = unlessMissing(() => readFileSync(file));
  if (!bytes) return {};
  const text = decode(bytes).replaceAll('\r\n', '\n');
  if (text.search(CONFLICT) === -1) {
    const place = parse(text, file);
    return place ? { place } : { trouble: 'damage' };
  }
  const [ours, theirs] = ['$1', '$2'].map((side) => parse(text.replace(CONFLICT, side), file));
  const place = ours && theirs ? mergePlaces(ours, theirs) : (ours ?? theirs);
  return { place, trouble: place ? 'conflict' : 'damage' };
}

export function writePlace(dir: string, progress: Progress): void {
  const text = `${JSON.stringify(placeOf(progress), null, 2)}\n`;
  replaceFile(join(dir, PLACE_FILE), text, join(dir, '.kata', 'place.draft'));
}

/** Writes the file anew, keeps what it held, and returns what to tell the learner. */
export function mendPlace(dir: string, progress: Progress, { trouble, why }: FoundPlace): string {
  const kept = `.kata/place-${Date.now()}.txt`;
  rename(join(dir, PLACE_FILE), join(dir, kept));
  writePlace(dir, progress);
  if (why) return `${why} The old file is ${kept}.`;
  return trouble === 'conflict'
    ? `The conflict in ${PLACE_FILE} is settled for whoever got further. Run \`git add ${PLACE_FILE}\`.`
    : `${PLACE_FILE} was damaged, and has been written anew. The old one is ${kept}.`;
}

function parse(text: string, file: string): SavedPlace | undefined {
  try {
    return parseStored(encode(text), shortPath(file), placeSchema, WORKSPACE_FORMAT);
  } catch (error) {
    if (error instanceof NewerFormatError) throw error;
    return undefined;
  }
}
