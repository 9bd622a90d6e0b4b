// A learner's tests or source as a goal sees them: pieces of syntax, and what their names stand for.
import { type Files, textAt } from '../../common/files';
import { modulesOf } from '../../runner/project';
import { isUnreadable, select, syntaxAt, type SyntaxNode } from '../../runner/syntax';

export interface Match {
  path: string;
  node: SyntaxNode;
}

type Value = string | number;

const WRAPPERS = /^(TS(As|Satisfies|NonNull|Instantiation)|Chain)Expression$/;
const ARITHMETIC: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
};
/** Names can stand for each other in a circle. */
const MOST_ALIASES = 8;

export class Code {
  private readonly paths: string[];
  private readonly found = new Map<string, Match[]>();

  constructor(private readonly files: Files) {
    this.paths = modulesOf({ files });
  }

  /** Whether every file, or that one, can be parsed. */
  isReadable(file?: string): boolean {
    const paths = this.paths.filter((path) => path === (file ?? path));
    return !paths.some((path) => isUnreadable(syntaxAt(this.files, path)));
  }

  select(selector: string): Match[] {
    const inFile = (path: string): Match[] =>
      select(syntaxAt(this.files, path), selector).map((node) => ({ path, node }));
    if (!this.found.has(selector)) this.found.set(selector, this.paths.flatMap(inFile));
    return this.found.get(selector)!;
  }

  textOf({ path, node }: Match): string {
    return textAt(this.files, path).slice(node.start, node.end);
  }

  /** The name in `a` or `b.a`, and each name that it stands for through an import or a variable. */
  namesOf(match: Match | undefined, depth = 0): string[] {
    if (!match || depth > MOST_ALIASES) return [];
    const { type, name } = match.node;
    if (WRAPPERS.test(type)) return this.namesOf(childOf(match, 'expression'), depth);
    if (type === 'MemberExpression') return [nameOf(childOf(match, 'property'))];
    return name ? [name, ...this.namesOf(this.definitionOf(match), depth + 1)] : [];
  }

  /** What an expression comes to, if it holds only literals, arithmetic and the names of such values. */
  valueOf(match: Match | undefined, depth = 0): Value | undefined {
    if (!match || depth > MOST_ALIASES) return undefined;
    const { type, value, operator = '' } = match.node;
    const part = (key: string): Value | undefined => this.valueOf(childOf(match, key), depth);
    if (WRAPPERS.test(type)) return part('expression');
    if (type === 'Identifier') return this.valueOf(this.definitionOf(match), depth + 1);
    if (type === 'TemplateElement') return (value as { raw: string }).raw;
    if (typeof value === 'string' || typeof value === 'number') return value;
    if (type !== 'BinaryExpression') return undefined;
    const [left, right] = [part('left'), part('right')];
    return typeof left === 'number' && typeof right === 'number'
      ? ARITHMETIC[operator]?.(left, right)
      : undefined;
  }

  /** What a name was given where it was declared: in the nearest block, or else atop another file. */
  private definitionOf(use: Match): Match | undefined {
    const scopeOf = (it: Match): Match =>
      this.select('Program, BlockStatement').findLast((block) => holds(block, it))!;
    const declarations = this.select(
      'VariableDeclarator, ImportSpecifier, ObjectPattern > Property',
    )
      .map((it) => ({ ...bindingOf(it), scope: scopeOf(it) }))
      .filter(({ name, value }) => name === use.node.name && value?.node.start !== use.node.start)
      .filter(({ name, value }) => name !== value?.node.name);
    const near = declarations
      .filter(({ scope }) => holds(scope, use))
      .sort((a, b) => b.scope.node.start - a.scope.node.start);
    return (near[0] ?? declarations.find(({ scope }) => scope.node.type === 'Program'))?.value;
  }
}

export function childOf({ path, node }: Match, key: string): Match | undefined {
  const child = Reflect.get(node, key) as SyntaxNode | null | undefined;
  return child ? { path, node: child } : undefined;
}

export function holds(outer: Match, inner: Match): boolean {
  const [a, b] = [outer.node, inner.node];
  return outer.path === inner.path && a !== b && a.start <= b.start && b.end <= a.end;
}

/** The name of an identifier, a key or a declaration. It is empty for anything else. */
export function nameOf(match: Match | undefined): string {
  if (!match) return '';
  const { type, name, value } = match.node;
  if (type === 'Literal') return String(value);
  const label = ['id', 'key', 'parameter', 'left'].map((key) => childOf(match, key)).find(Boolean);
  return name ?? nameOf(label);
}

function bindingOf(declaration: Match): { name?: string; value?: Match } {
  const [name, value] = {
    VariableDeclarator: ['id', 'init'],
    ImportSpecifier: ['local', 'imported'],
  }[declaration.node.type] ?? ['value', 'key'];
  return { name: childOf(declaration, name!)?.node.name, value: childOf(declaration, value!) };
}
