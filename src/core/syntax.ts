// Reads a script with a parser, and finds things in it with selectors, as ESLint does.
import { parse } from '@babel/parser';
import esquery from 'esquery';
import { errorMessage } from './errors';
import type { Files } from './files';
import { isScript } from './paths';
import { decode } from './text';

export interface SyntaxNode {
  type: string;
  /** Where it is in the text. */
  start: number;
  end: number;
  loc: { start: { line: number }; end: { line: number } };
  /** An identifier's name, and a literal's value. */
  name?: string;
  value?: unknown;
}

type Query = (node: SyntaxNode, selector: string, options: object) => SyntaxNode[];
const query = esquery as unknown as Query;

const NOTHING = { type: 'Program', body: [] } as unknown as SyntaxNode;
const parsed = new WeakMap<Uint8Array, SyntaxNode>();

/** A file that is missing, is no script or cannot be parsed holds nothing. */
export function syntaxAt(files: Files, path: string): SyntaxNode {
  const bytes = files.get(path);
  if (!bytes || !isScript(path)) return NOTHING;
  if (!parsed.has(bytes)) parsed.set(bytes, parseScript(decode(bytes)));
  return parsed.get(bytes)!;
}

export function select(within: SyntaxNode, selector: string): SyntaxNode[] {
  // The library knows JavaScript's nodes. It finds its own way through TypeScript's.
  return query(within, selector.replaceAll('\n', ' '), { fallback: 'iteration' });
}

export function isUnreadable(file: SyntaxNode): boolean {
  return file === NOTHING;
}

/** What is wrong with a selector, if anything. */
export function checkSelector(selector: string): string | undefined {
  try {
    select(NOTHING, selector);
    return undefined;
  } catch (error) {
    return errorMessage(error);
  }
}

export function holdsLine({ loc }: SyntaxNode, line: number): boolean {
  return line >= loc.start.line && line <= loc.end.line;
}

export function exportedNames(files: Files): string[] {
  const selector = `:matches(ExportNamedDeclaration, ExportDefaultDeclaration) > .declaration > .id,
    ExportNamedDeclaration > VariableDeclaration > VariableDeclarator > .id,
    ExportSpecifier > .exported`;
  return [...files.keys()].flatMap((path) =>
    select(syntaxAt(files, path), selector).flatMap(({ name }) => name ?? []),
  );
}

export function importedModules(file: SyntaxNode): string[] {
  const selector = `ImportDeclaration > .source, TSExternalModuleReference > Literal,
    CallExpression[callee.name="require"] > Literal`;
  return select(file, selector).map(({ value }) => String(value));
}

function parseScript(text: string): SyntaxNode {
  try {
    return parse(text, {
      sourceType: 'unambiguous',
      plugins: ['estree', 'typescript', 'decorators'],
      errorRecovery: true,
      attachComment: false,
    }).program as unknown as SyntaxNode;
  } catch {
    return NOTHING;
  }
}
