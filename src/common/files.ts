import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { decode, encode } from './text';

export interface Place {
  file: string;
  line: number;
}

/** Contents by relative path, written with `/` on every system. */
export type Files = ReadonlyMap<string, Uint8Array>;

export function textFiles(texts: Record<string, string>): Files {
  return new Map(Object.entries(texts).map(([path, text]) => [path, encode(text)]));
}

/** A file's text. One that is not there is empty. */
export function textAt(files: Files, path: string): string {
  return decode(files.get(path) ?? new Uint8Array());
}

/** Lays each set of files over those before it. */
export function mergeFiles(...sets: Files[]): Files {
  return new Map(sets.flatMap((files) => [...files]));
}

export function filterFiles(files: Files, keep: (path: string) => boolean): Files {
  return new Map([...files].filter(([path]) => keep(path)));
}

export function moveFiles(files: Files, folder: string): Files {
  return new Map([...files].map(([path, bytes]) => [`${folder}/${path}`, bytes]));
}

export function isSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a === b || (a.length === b.length && a.every((byte, index) => byte === b[index]));
}

/** The paths whose bytes differ, or that only one side has. */
export function differingFiles(a: Files, b: Files): string[] {
  const differs = (path: string): boolean =>
    !a.has(path) || !b.has(path) || !isSameBytes(a.get(path)!, b.get(path)!);
  return [...new Set([...a.keys(), ...b.keys()])].filter(differs);
}

const hashes = new WeakMap<Files, string>();
const digests = new WeakMap<Uint8Array, string>();
/** Workspaces store the hashes of smaller sets, so the way in which those are made must stay. */
const MANY_FILES = 1000;

/** The same for two sets of files only when their paths and bytes are the same. */
export function hashFiles(files: Files): string {
  if (hashes.has(files)) return hashes.get(files)!;
  const hash = sha256.create();
  const sorted = [...files].sort(([a], [b]) => (a < b ? -1 : 1));
  if (files.size > MANY_FILES)
    hash.update(encode(sorted.map(([path, bytes]) => path + digestOf(bytes)).join('\0')));
  else
    for (const [path, bytes] of sorted)
      hash.update(encode(`${path}\0${bytes.length}\0`)).update(bytes);
  hashes.set(files, bytesToHex(hash.digest()));
  return hashes.get(files)!;
}

function digestOf(bytes: Uint8Array): string {
  if (!digests.has(bytes)) digests.set(bytes, bytesToHex(sha256(bytes).subarray(0, 12)));
  return digests.get(bytes)!;
}
