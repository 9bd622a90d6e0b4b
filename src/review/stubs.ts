// Tells code that does something from code that is only there to let a test compile.
import { childrenOf, isFunction, joined, type Node, nodesIn, valueOf } from './nodes';

const EMPTY_VALUES = ['', '0', 'false', 'null', 'undefined'];
const TYPES_AND_IMPORTS = new Set([
  'ImportDeclaration',
  'ExportSpecifier',
  'ExportAllDeclaration',
  'TSTypeAnnotation',
  'TSTypeAliasDeclaration',
  'TSInterfaceDeclaration',
  'TSEnumDeclaration',
  'TSDeclareMethod',
  'Directive',
]);

/** The nodes that do the work: the bodies of functions that are no stubs, and the values they use. */
export function logicIn(node: Node): Node[] {
  return joined(workingParts(node).map(withoutTypes));
}

export function doesWork(node: Node): boolean {
  return workingParts(node).length > 0;
}

function workingParts(node: Node): Node[] {
  if (TYPES_AND_IMPORTS.has(node.type)) return [];
  if (isFunction(node)) return workingPartsOfFunction(node);
  if (isFrame(node)) return joined(childrenOf(node).map(workingParts));
  return isEmpty(node) || ['Identifier', 'PrivateName'].includes(node.type) ? [] : [node];
}

function workingPartsOfFunction({ params = [], body }: Node): Node[] {
  const defaults = joined(params.map((param) => nodesIn(param))).filter(
    ({ type }) => type === 'AssignmentPattern',
  );
  return isStub(body as Node) ? defaults : [...defaults, body as Node];
}

/** A few plain statements that offer nothing to call, as a new project's entry point has. */
export function isLauncher(file: Node): boolean {
  return !nodesIn(file).some(
    (node) => isFunction(node) || node.type.startsWith('Export') || node.name === 'exports',
  );
}

/** What holds code or gives it a name, and does nothing itself. */
function isFrame({ type }: Node): boolean {
  const frames = ['Program', 'ClassBody', 'ClassExpression', 'VariableDeclarator'];
  return frames.includes(type) || type.endsWith('Declaration') || /^Class.*Property$/.test(type);
}

function isStub(body: Node): boolean {
  if (!Array.isArray(body.body)) return isEmpty(body);
  return body.body.every(
    ({ type, argument }) =>
      type === 'ThrowStatement' || (type === 'ReturnStatement' && (!argument || isEmpty(argument))),
  );
}

function isEmpty(node: Node): boolean {
  if (['ArrayExpression', 'ObjectExpression'].includes(node.type))
    return childrenOf(node).length === 0;
  return EMPTY_VALUES.includes(valueOf(node) ?? node.name ?? node.type);
}

function withoutTypes(root: Node): Node[] {
  return nodesIn(root, ({ type }) => TYPES_AND_IMPORTS.has(type));
}
