// The files go to localStorage at each keystroke. It writes at once, so no closing tab can outrun it.
import { strFromU8, strToU8 } from 'fflate';
import { parseStored } from '../../common/stored';
import { encode } from '../../common/text';
import { toTree, type Tree } from '../../common/tree';
import { draftSchema, STORAGE_FORMAT } from './format';

export interface Draft {
  tree: Tree;
  /** How many of the history's moves have been made on these files, if not all. */
  moves?: number;
}

export function readDraft(kataName: string, number: number): Draft | undefined {
  const text = localStorage.getItem(keyOf(kataName, number));
  if (text === null) return undefined;
  const { files, moves } = parseStored(
    encode(text),
    'your stored code',
    draftSchema,
    STORAGE_FORMAT,
  );
  const tree = toTree(new Map(files.map(([path, bytes]) => [path, strToU8(bytes, true)])));
  return { tree, moves };
}

export function writeDraft(kataName: string, number: number, { tree, moves }: Draft): void {
  const files = [...tree].map(([path, { bytes }]) => [path, strFromU8(bytes, true)]);
  localStorage.setItem(
    keyOf(kataName, number),
    JSON.stringify({ format: STORAGE_FORMAT, files, moves }),
  );
}

export function setDraftAside(kataName: string, number: number): void {
  const key = keyOf(kataName, number);
  const text = localStorage.getItem(key)!;
  // There may be no room for both.
  localStorage.removeItem(key);
  keepDamaged(`${kataName}:${number}:files`, text);
}

/** The page never reads it again, but a person may find their code in it. */
export function keepDamaged(name: string, text: string): void {
  localStorage.setItem(`tdd-kata:damaged:${name}`, text);
}

function keyOf(kataName: string, number: number): string {
  return `tdd-kata:files:${kataName}:${number}`;
}
