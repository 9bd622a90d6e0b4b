import { type Files, textAt } from '../../../common/files';
import { readFolder } from '../../../kata/contents';
import type { Kata } from '../../../kata/kata';
import { PROVIDED_IN_PAGE } from '../../../runner/shared/provided';
import { select, syntaxAt } from '../../../runner/syntax';

const IMPORTED = `:matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression):not(
  [importKind="type"], [exportKind="type"]) > Literal.source,
  TSExternalModuleReference > Literal,
  CallExpression:matches([callee.name="require"], [callee.type="Import"]) > Literal`;

/** Finds every import, and more. After the slash of a comment, what it takes for a name is none. */
const LOOKS_IMPORTED = /\b(?:from|import|require)[\s(]*['"/]([^'"]*)/g;

const found = new WeakMap<Kata, string[]>();

/** What a kata imports that only Node has: its modules, and most packages. */
export function nodeModulesOf(kata: Kata): string[] {
  if (!found.has(kata)) found.set(kata, nodeModulesIn(readFolder(kata, 'steps')));
  return found.get(kata)!;
}

export function needsTerminal(kata: Kata): boolean {
  return nodeModulesOf(kata).length > 0;
}

function nodeModulesIn(files: Files): string[] {
  // Parsing is slow. Most files are the same from phase to phase, and few can need Node.
  const pathsByText = new Map([...files.keys()].map((path) => [textAt(files, path), path]));
  const names = [...pathsByText]
    .filter(([text]) => mayNeedNode(text))
    .flatMap(([, path]) => select(syntaxAt(files, path), IMPORTED))
    .map(({ value }) => String(value));
  return [...new Set(names)].filter(needsNode).sort();
}

function mayNeedNode(text: string): boolean {
  return [...text.matchAll(LOOKS_IMPORTED)].some(([, name]) => needsNode(name!));
}

function needsNode(name: string): boolean {
  return !name.startsWith('.') && !PROVIDED_IN_PAGE.includes(name);
}
