// Walks what the parser gives. A selector can find a part of a tree, but cannot leave one out.
import type { SyntaxNode } from '../runner/syntax';

/** The fields that a review reads. Which of them a node has depends on its type. */
export interface Node extends SyntaxNode {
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

/** A node and all that is in it, less the parts to leave out. */
export function nodesIn(root: Node, isLeftOut: (node: Node) => boolean = () => false): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    if (isLeftOut(node)) return;
    found.push(node);
    childrenOf(node).forEach(visit);
  };
  visit(root);
  return found;
}

export function childrenOf(node: Node): Node[] {
  // A room's review comes here millions of times, and `flat` is slow.
  const children: Node[] = [];
  const add = (field?: Node | Node[] | null): void => {
    if (Array.isArray(field)) field.forEach(add);
    else if (typeof field === 'object' && typeof field?.type === 'string') children.push(field);
  };
  Object.values(node).forEach(add);
  return children;
}

/** Equal for two pieces of code that differ only in layout, quotes and comments. */
export function spell(nodes: Node[]): string {
  return nodes.map((node) => node.name ?? node.operator ?? valueOf(node) ?? node.type).join(' ');
}

/** What a literal, or a piece of a template, holds. */
export function valueOf({ type, value }: Node): string | undefined {
  if (type === 'TemplateElement') return (value as { raw: string }).raw;
  return type === 'Literal' ? String(value) : undefined;
}

export function isFunction({ type }: Node): boolean {
  return type === 'FunctionDeclaration' || type.endsWith('FunctionExpression');
}

/** The name that a node gives to a function, as a declaration, a variable or a method does. */
export function functionName(node: Node): string | undefined {
  const holdsFunction = isFunction(node) || childrenOf(node).some(isFunction);
  return holdsFunction ? (node.id ?? node.key)?.name : undefined;
}
