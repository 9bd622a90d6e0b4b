// Walks what the parser gives. A selector can find a part of a tree, but cannot leave one out.
import { parse } from '@babel/parser';

/** The fields that a review reads. Which of them a node has depends on its type. */
export interface Node {
  type: string;
  name?: string;
  value?: unknown;
  pattern?: string;
  source?: Node | null;
  expression?: Node;
  operator?: string;
  body?: Node | Node[];
  params?: Node[];
  argument?: Node | null;
  arguments?: Node[];
  callee?: Node;
  object?: Node;
  tag?: Node;
  id?: Node | null;
  key?: Node;
  init?: Node | null;
}

const LITERALS = new Set(
  ['String', 'Numeric', 'BigInt', 'Boolean', 'Null', 'RegExp'].map((it) => `${it}Literal`),
);
const FUNCTIONS = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ClassMethod',
  'ClassPrivateMethod',
  'ObjectMethod',
]);

/**
 * Undefined for text that cannot be parsed. The tree is in Babel's own form: that of ESLint, which
 * the coach uses, takes twice as long to make, and a room's debrief parses thousands of files.
 */
export function parseScript(text: string): Node | undefined {
  try {
    return parse(text, {
      sourceType: 'unambiguous',
      plugins: ['typescript', 'decorators'],
      errorRecovery: true,
      attachComment: false,
    }).program as Node;
  } catch {
    return undefined;
  }
}

/** A node and all that is in it, less the parts to leave out. */
export function nodesIn(root: Node, isLeftOut?: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    if (isLeftOut?.(node)) return;
    found.push(node);
    forEachChild(node, visit);
  };
  visit(root);
  return found;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const field of Object.values(node)) {
    if (isNode(field)) visit(field);
    else if (Array.isArray(field)) for (const item of field) if (isNode(item)) visit(item);
  }
}

function isNode(field: unknown): field is Node {
  return typeof field === 'object' && (field as Node | null)?.type !== undefined;
}

/** As `flat`, which is many times slower. */
export function joined(lists: Node[][]): Node[] {
  return ([] as Node[]).concat(...lists);
}

export function namesOf(nodes: Node[]): string[] {
  return nodes.map(({ name }) => name).filter((name) => name !== undefined);
}

/** Equal for two pieces of code that differ only in layout, quotes and comments. */
export function spell(nodes: Node[]): string {
  return nodes.map((node) => node.name ?? node.operator ?? valueOf(node) ?? node.type).join(' ');
}

/** What a literal, or a piece of a template, holds. */
export function valueOf({ type, value, pattern }: Node): string | undefined {
  if (type === 'TemplateElement') return (value as { raw: string }).raw;
  return LITERALS.has(type) ? String(value ?? pattern ?? null) : undefined;
}

export function isFunction({ type }: Node): boolean {
  return FUNCTIONS.has(type);
}

/** The name that a node gives to a function, as a declaration, a variable or a method does. */
export function functionName(node: Node): string | undefined {
  const name = (node.id ?? node.key)?.name;
  return name && (isFunction(node) || childrenOf(node).some(isFunction)) ? name : undefined;
}
