// A bundle has no types, so its features are known by their names alone.
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { supported, target } from '../../../scripts/browser-target.js';
import { featureAt, globalPaths, isTooNew, mdn, outermost, staticPaths, tooNewAmong } from './mdn';

const GLOBAL_OBJECTS = ['globalThis', 'self', 'window'];
const GIVES_AN_ITERATOR = ['keys', 'values', 'entries'];

/** For each name of a member, all that MDN lists under that name. */
const MEMBERS = new Map<string, string[]>();
for (const [group, classes] of Object.entries({
  'javascript.builtins': mdn.javascript.builtins,
  api: mdn.api,
})) {
  for (const [owner, members] of Object.entries(classes))
    for (const key of Object.keys(members)) {
      const name = key.replace(/_static$/, '');
      MEMBERS.set(name, [...(MEMBERS.get(name) ?? []), `${group}.${owner}.${key}`]);
    }
}

/** Whether esbuild would have to change this script's syntax for the oldest browsers. */
export function hasTooNewSyntax(code: string): boolean {
  const print = (options: object): string =>
    transformSync(code, { ...options, minifyWhitespace: true, logLevel: 'silent' }).code;
  return print({ target, supported }) !== print({ target: 'esnext' });
}

/** The built-ins and web APIs that this script names, does not define itself, and are too new. */
export function tooNewInBundle(code: string): string[] {
  const defined = new Set<string>();
  const uses: { name: string; paths: string[] }[] = [];
  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) {
      if (isDefinition(node)) defined.add(node.text);
      else uses.push(...useOf(node).filter(({ paths }) => paths.length > 0));
    }
    node.forEachChild(visit);
  }
  visit(ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true));
  const found = uses.filter(({ name }) => !defined.has(name)).flatMap(({ paths }) => paths);
  return outermost(found);
}

function isDefinition(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === node && isAssignedTo(parent);
  return 'name' in parent && parent.name === node;
}

function isAssignedTo(node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isBinaryExpression(parent)) return false;
  return parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

/** A use with a `name` does not count if the bundle has a thing of its own by that name. */
function useOf(node: ts.Identifier): { name: string; paths: string[] }[] {
  const { parent, text: name } = node;
  if (ts.isBindingElement(parent) && parent.propertyName === node) return [];
  if (!ts.isPropertyAccessExpression(parent) || parent.name !== node)
    return [{ name, paths: tooNewAmong(globalPaths(name)) }];

  const owner = ts.isIdentifier(parent.expression) ? parent.expression.text : '';
  const certain = [
    ...(GLOBAL_OBJECTS.includes(owner) ? globalPaths(name) : staticPaths(owner, name)),
    ...(isIterator(parent.expression) ? [`javascript.builtins.Iterator.${name}`] : []),
  ];
  if (certain.some(featureAt)) return [{ name: '', paths: tooNewAmong(certain) }];

  const isCalled = ts.isCallExpression(parent.parent) && parent.parent.expression === parent;
  const namesakes = (isCalled && MEMBERS.get(name)) || [];
  // Web APIs use so many plain words, such as `info`, that one word alone says nothing.
  const isTelling = /[A-Z]/.test(name) || namesakes[0]?.startsWith('javascript');
  return [{ name, paths: isTelling && namesakes.every(isTooNew) ? namesakes.slice(0, 1) : [] }];
}

function isIterator(node: ts.Node): boolean {
  if (!ts.isCallExpression(node) || node.arguments.length > 0) return false;
  const callee = node.expression;
  return ts.isPropertyAccessExpression(callee) && GIVES_AN_ITERATOR.includes(callee.name.text);
}
