// For JavaScriptCore, each function gets a `try` round its body, which hands any error to ON_CAUGHT
// and throws it again. That does two things:
// - An error that the engine made can be reworded before a test sees it.
// - No call is a tail call. The engine would drop the caller from the stack, so a failure would have
//   no line, and endless recursion would never overflow.
import ts from 'typescript';
import { isJavaScriptCore, ON_CAUGHT } from '../engine';

const { factory } = ts;

export const catchErrors: ts.TransformerFactory<ts.SourceFile> = (context) => {
  function visit(node: ts.Node, parent?: ts.Node): ts.Node {
    const visited = ts.visitEachChild(node, (child) => visit(child, node), context);
    if (ts.isCatchClause(visited)) return reportingFirst(visited);
    return isBodyOf(parent, node) ? withinTry(visited as ts.ConciseBody) : visited;
  }
  return (script) => (isJavaScriptCore() ? (visit(script) as ts.SourceFile) : script);
};

function isBodyOf(parent: ts.Node | undefined, node: ts.Node): boolean {
  return ts.isFunctionLike(parent) && 'body' in parent && parent.body === node;
}

function withinTry(body: ts.ConciseBody): ts.Block {
  if (ts.isBlock(body)) {
    // A directive counts only at the very start of a function.
    const directives = body.statements.slice(0, 1).filter(isDirective);
    return factory.updateBlock(body, [
      ...directives,
      tryAndReport(factory.createBlock(body.statements)),
    ]);
  }
  // Code that the compiler made, as for `import()`, has a place only on the line where it began.
  const value = onOneLine(factory.createBlock([factory.createReturnStatement(body)]));
  return onOneLine(factory.createBlock([tryAndReport(value)]));
}

function tryAndReport(block: ts.Block): ts.TryStatement {
  const error = factory.createIdentifier('error');
  const rethrow = factory.createBlock([report(error), factory.createThrowStatement(error)]);
  return factory.createTryStatement(block, factory.createCatchClause(error, rethrow), undefined);
}

function onOneLine(block: ts.Block): ts.Block {
  return ts.setEmitFlags(block, ts.EmitFlags.SingleLine);
}

function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

function reportingFirst(clause: ts.CatchClause): ts.CatchClause {
  const { variableDeclaration, block } = clause;
  if (!variableDeclaration || !ts.isIdentifier(variableDeclaration.name)) return clause;
  const statements = [report(variableDeclaration.name), ...block.statements];
  return factory.updateCatchClause(
    clause,
    variableDeclaration,
    factory.updateBlock(block, statements),
  );
}

function report(error: ts.Identifier): ts.Statement {
  const call = factory.createCallExpression(factory.createIdentifier(ON_CAUGHT), [], [error]);
  return factory.createExpressionStatement(call);
}
