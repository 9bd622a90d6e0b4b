import type ts from 'typescript';
import { pathOf, ROOT, type Texts, wholePath } from '../../protocol';
import { LIBRARIES } from './options';

/** The types of the language and of Jest, by their whole paths. The build supplies them. */
declare const packed: Texts;

const PACKED_FOLDERS = new Set(Object.keys(packed).flatMap(foldersOf));

/** What TypeScript sees in place of a disk: a project's files, and the packed types. */
export class Disk implements ts.ModuleResolutionHost {
  constructor(public texts: Texts = {}) {}

  readonly readFile = (file: string): string | undefined => {
    const [texts, path] = isOwn(file) ? [this.texts, pathOf(file)] : [packed, file];
    return Object.hasOwn(texts, path) ? texts[path] : undefined;
  };

  readonly fileExists = (file: string): boolean => this.readFile(file) !== undefined;

  readonly directoryExists = (folder: string): boolean =>
    PACKED_FOLDERS.has(folder) ||
    Object.keys(this.texts).some((path) =>
      foldersOf(wholePath(path)).includes(folder.replace(/\/$/, '')),
    );

  readonly getCurrentDirectory = (): string => ROOT;
  readonly getDefaultLibFileName = (): string => `${LIBRARIES}/lib.d.ts`;
  readonly useCaseSensitiveFileNames = (): boolean => true;
}

export function addTypes(types: Texts): void {
  Object.assign(packed, types);
  for (const folder of Object.keys(types).flatMap(foldersOf)) PACKED_FOLDERS.add(folder);
}

/** The page loads them when the worker asks, and then repeats its request. */
export class NodeTypesMissing extends Error {}

export function requireNodeTypes(): void {
  if (!PACKED_FOLDERS.has('/node_modules/@types/node')) throw new NodeTypesMissing();
}

export function isOwn(file: string): boolean {
  return file.startsWith(`${ROOT}/`);
}

function foldersOf(file: string): string[] {
  return [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index) || '/');
}
