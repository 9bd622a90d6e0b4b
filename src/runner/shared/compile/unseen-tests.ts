import type { Node } from 'typescript';
import { isScript } from '../../../common/paths';
import type { Problem } from '../../verdict';
import type { TypeScript } from './typescript';

const MESSAGE = 'This file holds tests, but Jest runs only files named like name.test.ts.';
const TEST_WORDS = ['describe', 'it', 'test'];

/** Of the files that a run never loaded, the scripts that hold tests. */
export function findUnseenTests(
  ts: TypeScript,
  unloaded: string[],
  read: (path: string) => string,
): Problem[] {
  return unloaded
    .filter((path) => isScript(path) && holdsTests(ts, path, read(path)))
    .map((file) => ({ file, line: null, message: MESSAGE }));
}

function holdsTests(ts: TypeScript, path: string, text: string): boolean {
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  return statements.some(
    (statement) =>
      ts.isExpressionStatement(statement) &&
      ts.isCallExpression(statement.expression) &&
      TEST_WORDS.includes(firstName(ts, statement.expression)),
  );
}

/** The `it` of `it.each([])('title', ...)`. */
function firstName(ts: TypeScript, node: Node): string {
  if (ts.isCallExpression(node) || ts.isPropertyAccessExpression(node))
    return firstName(ts, node.expression);
  if (ts.isTaggedTemplateExpression(node)) return firstName(ts, node.tag);
  return ts.isIdentifier(node) ? node.text : '';
}
