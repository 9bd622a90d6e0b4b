import { readFileSync } from 'node:fs';
import type { Node } from 'typescript';
import { isScript } from '../../core/paths';
import type { Problem } from '../../core/verdict';
import { current } from './current';
import { ts } from './typescript';

const MESSAGE = 'This file holds tests, but Jest runs only files named like name.test.ts.';
const TEST_WORDS = ['describe', 'it', 'test'];

/** The scripts that hold tests, and that the run never loaded. */
export function findUnseenTests(tests: string[]): Problem[] {
  return current.request.paths
    .filter((path) => isScript(path) && !tests.includes(path) && !current.loaded.has(path))
    .filter(holdsTests)
    .map((file) => ({ file, line: null, message: MESSAGE }));
}

function holdsTests(path: string): boolean {
  const text = readFileSync(current.fileAt(path), 'utf8');
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  return statements.some(
    (statement) =>
      ts.isExpressionStatement(statement) &&
      ts.isCallExpression(statement.expression) &&
      TEST_WORDS.includes(firstName(statement.expression)),
  );
}

/** The `it` of `it.each([])('title', ...)`. */
function firstName(node: Node): string {
  if (ts.isCallExpression(node) || ts.isPropertyAccessExpression(node))
    return firstName(node.expression);
  if (ts.isTaggedTemplateExpression(node)) return firstName(node.tag);
  return ts.isIdentifier(node) ? node.text : '';
}
