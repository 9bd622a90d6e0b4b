import { textAt } from '../../../common/files';
import { readFolder } from '../../../kata/contents';
import type { Kata } from '../../../kata/kata';
import { PROVIDED_IN_PAGE } from '../../../runner/shared/provided';
import { select, syntaxAt } from '../../../runner/syntax';

const IMPORTED = `:matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression):not(
  [importKind="type"], [exportKind="type"]) > Literal.source,
  TSExternalModuleReference > Literal,
  CallExpression:matches([callee.name="require"], [callee.type="Import"]) > Literal`;

/** What a kata imports that only Node has: its modules, and most packages. */
export function nodeModulesOf(kata: Kata): string[] {
  const files = readFolder(kata, 'steps');
  // Most files are the same from phase to phase, and each text is parsed once.
  const paths = new Map([...files.keys()].map((path) => [textAt(files, path), path])).values();
  const names = [...paths].flatMap((path) =>
    select(syntaxAt(files, path), IMPORTED).map(({ value }) => String(value)),
  );
  const isInPage = (name: string): boolean =>
    name.startsWith('.') || PROVIDED_IN_PAGE.includes(name);
  return [...new Set(names)].filter((name) => !isInPage(name)).sort();
}
