// Takes a test file apart: its tests, and the code that lives beside them.
import { childrenOf, functionName, namesOf, type Node, nodesIn, spell, valueOf } from './nodes';

const TESTS = ['it', 'test', 'fit', 'xit', 'xtest'];
const JEST_NAMES = [...TESTS, 'describe', 'expect', 'jest'];
/** What groups tests, and would be there for a list of todos too. */
const WRAPPERS = ['Program', 'ExpressionStatement', 'BlockStatement', 'ArrowFunctionExpression'];

export interface ParsedTestFile {
  titles: string[];
  todos: number;
  /** The tests and their data, without titles, imports and todos. */
  tests: Node[];
  /** Classes and functions that use neither Jest nor an import, and so could move to the source. */
  ownCode: Node[];
  /** With no source to test, its own code is what it tests. */
  importsSource: boolean;
}

export function readTestFile(file: Node): ParsedTestFile {
  const nodes = nodesIn(file);
  const imports = nodes.filter(({ type }) => type === 'ImportDeclaration');
  const borrowed = [...JEST_NAMES, ...imports.flatMap(namesIn)];
  const ownCode = nodes.filter(
    (node) => declaresCode(node) && !namesIn(node).some((name) => borrowed.includes(name)),
  );
  const todos = nodes.filter(isTodo);
  const titles = nodes.filter((node) => isTest(node) && !isTodo(node)).map(titleOf);
  const groups = nodes.filter(({ callee }) => callee?.name === 'describe');
  const leftOut = new Set([...imports, ...ownCode, ...todos, ...titles, ...groups.map(titleOf)]);
  const isWrapper = (node: Node): boolean =>
    WRAPPERS.includes(node.type) || (node.callee ?? node).name === 'describe';
  return {
    titles: titles.map((title) => spell(nodesIn(title))),
    todos: todos.length,
    tests: nodesIn(file, (node) => leftOut.has(node)).filter((node) => !isWrapper(node)),
    ownCode,
    importsSource: nodes
      .map(importedModule)
      .some((name) => name && name !== '@jest/globals' && !name.startsWith('node:')),
  };
}

function importedModule({
  type,
  source,
  expression,
  callee,
  arguments: given,
}: Node): string | undefined {
  const isImport = type === 'ImportDeclaration' || type === 'TSExternalModuleReference';
  const name = isImport ? (source ?? expression) : callee?.name === 'require' && given?.[0];
  return name ? valueOf(name) : undefined;
}

function declaresCode(node: Node): boolean {
  if (node.type === 'VariableDeclaration') return childrenOf(node).some(functionName);
  return ['ClassDeclaration', 'ClassExpression', 'FunctionDeclaration'].includes(node.type);
}

function namesIn(node: Node): string[] {
  return namesOf(nodesIn(node));
}

/** `it(title, body)`, `it.skip(title, body)` or `it.each(table)(title, body)`. */
function isTest(node: Node): boolean {
  return (node.arguments?.length ?? 0) > 1 && TESTS.includes(firstName(node));
}

function isTodo(node: Node): boolean {
  return !!node.callee && TESTS.includes(firstName(node)) && namesIn(node.callee).includes('todo');
}

function firstName({ callee, object, tag, name = '' }: Node): string {
  const inner = callee ?? object ?? tag;
  return inner ? firstName(inner) : name;
}

function titleOf(call: Node): Node {
  return call.arguments?.[0] ?? call;
}
