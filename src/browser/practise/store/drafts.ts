// The files go to localStorage at each keystroke. It writes at once, so no closing tab can outrun it.
import { strFromU8, strToU8 } from 'fflate';
import { parseStored } from '../../../core/stored';
import { encode } from '../../../core/text';
import { toTree, type Tree } from '../../../core/tree';
import { draftSchema, STORAGE_FORMAT } from './format';

export function readDraft(shelf: string, number: number): Tree | undefined {
  const text = localStorage.getItem(keyOf(shelf, number));
  if (text === null) return undefined;
  const { files } = parseStored(encode(text), 'your stored code', draftSchema, STORAGE_FORMAT);
  return toTree(new Map(files.map(([path, bytes]) => [path, strToU8(bytes, true)])));
}

export function writeDraft(shelf: string, number: number, tree: Tree): void {
  const files = [...tree].map(([path, { bytes }]) => [path, strFromU8(bytes, true)]);
  localStorage.setItem(keyOf(shelf, number), JSON.stringify({ format: STORAGE_FORMAT, files }));
}

function keyOf(shelf: string, number: number): string {
  return `tdd-kata:files:${shelf}:${number}`;
}
