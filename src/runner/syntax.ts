// Reads a script with a parser, and finds things in it with selectors, as ESLint does.
import { parse } from '@babel/parser';
import esquery, { type Selector } from 'esquery';
import { errorMessage } from '../common/errors';
import { type Files, filterFiles, textAt, textFiles } from '../common/files';
import { isScript } from '../common/paths';
import { overlay, type Side } from './project';
import { decode } from '../common/text';

export interface SyntaxNode {
  type: string;
  /** Where it is in the text. */
  start: number;
  end: number;
  loc: { start: { line: number }; end: { line: number } };
  /** An identifier's name, a literal's value, and an expression's operator. */
  name?: string;
  value?: unknown;
  operator?: string;
}

type Parts = Partial<Record<'body' | 'init' | 'initializer' | 'value', SyntaxNode>>;
type Match = (node: SyntaxNode, selector: Selector, options: object) => SyntaxNode[];
const match = esquery.match as unknown as Match;

const NOTHING = { type: 'Program', body: [] } as unknown as SyntaxNode;
const parsed = new WeakMap<Uint8Array, SyntaxNode>();
const selectors = new Map<string, Selector>();

/** A file that is missing, is no script or cannot be parsed holds nothing. */
export function syntaxAt(files: Files, path: string): SyntaxNode {
  const bytes = files.get(path);
  if (!bytes || !isScript(path)) return NOTHING;
  if (!parsed.has(bytes)) parsed.set(bytes, syntaxOf(decode(bytes)));
  return parsed.get(bytes)!;
}

export function select(within: SyntaxNode, selector: string): SyntaxNode[] {
  if (!selectors.has(selector))
    selectors.set(selector, esquery.parse(selector.replaceAll('\n', ' ')));
  // The library knows JavaScript's nodes. It finds its own way through TypeScript's.
  return match(within, selectors.get(selector)!, { fallback: 'iteration' });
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

/** The statement that starts on a line, such as a test, or else the innermost that holds the line. */
export function statementAt(file: SyntaxNode, line: number): SyntaxNode | undefined {
  const statements = select(file, 'ExpressionStatement, VariableDeclaration');
  return (
    statements.find(({ loc }) => loc.start.line === line) ??
    statements.findLast((statement) => holdsLine(statement, line))
  );
}

/** A side with one function emptied, one statement left out, or one value replaced. */
export function withoutNode(side: Side, path: string, node: SyntaxNode, value = 'void 0'): Side {
  const [{ start, end }, blank] = blankFor(node, value);
  const text = textAt(side.files, path);
  return overlay(side, textFiles({ [path]: text.slice(0, start) + blank + text.slice(end) }));
}

/** The part of a node to replace, and its replacement. A declaration keeps its name. */
function blankFor(node: SyntaxNode, value: string): [SyntaxNode, string] {
  const { type, body, init, initializer, value: given } = node as SyntaxNode & Parts;
  const isMember = /Property|Definition$/.test(type);
  const content = type === 'VariableDeclarator' || isMember ? (init ?? given) : initializer;
  if (content) return blankFor(content, value);
  if (/Function/.test(type) && body)
    return [body, body.type === 'BlockStatement' ? `{ return ${value}; }` : `(${value})`];
  return [node, isMember || /Statement$|Declaration$/.test(type) ? ';' : `(${value})`];
}

/** The names that a file declares at its top, exported or not. */
export function declaredNames(file: SyntaxNode): string[] {
  const top = ':matches(Program, ExportNamedDeclaration, ExportDefaultDeclaration)';
  return namesOf(file, `${top} > * > .id, ${top} > VariableDeclaration > * > .id`);
}

/** Every function, class and constant at the top of these files, and every method. */
export function namesDeclaredIn(files: Files): string[] {
  const atTop = [...files.keys()].flatMap((path) => declaredNames(syntaxAt(files, path)));
  const helpers = namesIn(
    files,
    'FunctionDeclaration > .id, VariableDeclarator[init.type=/Function/] > .id',
  );
  return [...atTop, ...helpers, ...methodNames(files)];
}

export function exportsAt(files: Files, path: string): string[] {
  return exportedNames(filterFiles(files, (other) => other === path));
}

/** A side in which the test at that place has `.only`, and its file is the only one to run. */
export function withOnlyTest(side: Side, { file, line }: { file: string; line: number }): Side {
  const callees = select(
    syntaxAt(side.files, file),
    'CallExpression > Identifier.callee[name=/^(it|test)$/]',
  );
  const { end } = callees.find(({ loc }) => loc.start.line === line) ?? {};
  if (end === undefined) return side;
  const text = textAt(side.files, file);
  return {
    ...overlay(side, textFiles({ [file]: `${text.slice(0, end)}.only${text.slice(end)}` })),
    only: [file],
  };
}

export function methodNames(files: Files): string[] {
  return namesIn(files, 'MethodDefinition[kind="method"] > .key');
}

/** Whether any of these names is used, and not just imported. */
export function usesAny(files: Files, names: string[]): boolean {
  return namesIn(files, 'Identifier:not(ImportDeclaration *)').some((it) => names.includes(it));
}

export function startsPrograms(files: Files): boolean {
  const modules = [...files.keys()].flatMap((path) => importedModules(syntaxAt(files, path)));
  return modules.some((name) => name === 'child_process' || name === 'node:child_process');
}

export function exportedNames(files: Files): string[] {
  const selector = `:matches(ExportNamedDeclaration, ExportDefaultDeclaration) > .declaration > .id,
    ExportNamedDeclaration > VariableDeclaration > VariableDeclarator > .id,
    ExportSpecifier > .exported`;
  return namesIn(files, selector);
}

export function importedModules(file: SyntaxNode): string[] {
  const selector = `ImportDeclaration > .source, TSExternalModuleReference > Literal,
    CallExpression[callee.name="require"] > Literal`;
  return select(file, selector).map(({ value }) => String(value));
}

function namesIn(files: Files, selector: string): string[] {
  return [...files.keys()].flatMap((path) => namesOf(syntaxAt(files, path), selector));
}

function namesOf(file: SyntaxNode, selector: string): string[] {
  return select(file, selector).flatMap(({ name }) => name ?? []);
}

export function syntaxOf(text: string): SyntaxNode {
  return tryToParse(text).program ?? NOTHING;
}

export function syntaxErrorLine(text: string): number | undefined {
  return tryToParse(text).errorLine;
}

/** JSX comes second, since it would take a cast such as `<Item>value` for a tag. */
function tryToParse(text: string): { program?: SyntaxNode; errorLine?: number } {
  let errorLine = 1;
  for (const jsx of [[], ['jsx']] as const) {
    try {
      const { program } = parse(text, {
        sourceType: 'unambiguous',
        plugins: ['estree', 'typescript', 'decorators', ...jsx],
        errorRecovery: true,
        attachComment: false,
      });
      return { program: program as unknown as SyntaxNode };
    } catch (error) {
      errorLine = Math.max(errorLine, (error as { loc?: { line: number } }).loc?.line ?? 1);
    }
  }
  return { errorLine };
}
