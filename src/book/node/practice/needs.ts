import { textAt } from '../../../common/files';
import { readFolder } from '../../../kata/contents';
import type { Kata } from '../../../kata/kata';
import { PROVIDED_IN_PAGE } from '../../../runner/shared/provided';
import { select, syntaxAt } from '../../../runner/syntax';

const IMPORTED = `:matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression):not(
  [importKind="type"], [exportKind="type"]) > Literal.source,
  TSExternalModuleReference > Literal,
  CallExpression:matches([callee.name="require"], [callee.type="Import"]) > Literal`;

/** Parsing is slow, and most files import only their neighbours. A slash may start a comment. */
const MAY_IMPORT_PACKAGE = /\b(from|import|require)[\s(]*(['"][^.]|\/)/;

/** What a kata imports that only Node has: its modules, and most packages. */
export function nodeModulesOf(kata: Kata): string[] {
  const files = readFolder(kata, 'steps');
  // Most files are the same from phase to phase, and each text is parsed once.
  const pathsByText = new Map([...files.keys()].map((path) => [textAt(files, path), path]));
  const names = [...pathsByText]
    .filter(([text]) => MAY_IMPORT_PACKAGE.test(text))
    .flatMap(([, path]) => select(syntaxAt(files, path), IMPORTED))
    .map(({ value }) => String(value));
  const isInPage = (name: string): boolean =>
    name.startsWith('.') || PROVIDED_IN_PAGE.includes(name);
  return [...new Set(names)].filter((name) => !isInPage(name)).sort();
}
