// A kata's files, for a page to carry or a room to send.
import { type Files, mergeFiles, moveFiles } from '../common/files';
import { encode } from '../common/text';
import { readFolder, readRequired } from './contents';
import type { Kata } from './kata';

/** A file is its text, or where that would change it, its bytes. */
type JsonFiles = [path: string, content: string | number[]][];

/** Its statement and steps/, and nothing else that the teacher keeps in its folder. */
export function packKata(kata: Kata): Files {
  // What counts as hidden or built is told from a project's own top, so each is read by itself.
  const projects = kata.steps.flatMap((step) =>
    ['given', ...step.phases.map(({ name }) => name)].map((name) => `steps/${step.name}/${name}`),
  );
  return mergeFiles(
    new Map([['KATA.md', readRequired(kata, 'KATA.md')]]),
    ...['steps', ...projects].map((folder) => moveFiles(readFolder(kata, folder), folder)),
  );
}

export function filesToJson(files: Files): JsonFiles {
  return [...files].map(([path, bytes]) => {
    const text = new TextDecoder().decode(bytes);
    return [path, text.includes('\ufffd') ? [...bytes] : text];
  });
}

export function filesFromJson(json: JsonFiles): Files {
  return new Map(
    json.map(([path, it]) => [path, typeof it === 'string' ? encode(it) : Uint8Array.from(it)]),
  );
}
