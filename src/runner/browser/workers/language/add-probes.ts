// For a trace, each script is compiled with calls that report its lines, values and loops.
// ../jest/tracer.ts answers them. Below, `written` is a node as it was typed, and has a line.
import ts from 'typescript';
import { type Probes, PROBES, RETURNED } from '../../protocol';

const { factory, SyntaxKind } = ts;

export const addProbes: ts.TransformerFactory<ts.SourceFile> = (context) => {
  function visit(written: ts.Node): ts.Node | ts.Node[] {
    const node = withValueProbe(written, ts.visitEachChild(written, visit, context));
    if (isBody(written)) return asProbedBody(written, node);
    return isProbed(written) ? withLineProbe(written, node) : node;
  }
  return (script) => ts.visitEachChild(script, visit, context);
};

/** A label must stay next to its loop, so the probes go before the label. */
function isProbed({ kind, parent }: ts.Node): boolean {
  const isRun = kind >= SyntaxKind.FirstStatement && kind <= SyntaxKind.LastStatement;
  return isRun && !ts.isLabeledStatement(parent);
}

function withLineProbe(written: ts.Node, node: ts.Node): ts.Statement[] {
  const name = ts.isIterationStatement(written, true) ? 'enterLoop' : 'line';
  const loop = ts.isLabeledStatement(written) ? written.statement : written;
  return [statement(probe(name, loop)), node as ts.Statement];
}

/** Whether it is what a function or a loop runs. */
function isBody(written: ts.Node): boolean {
  const { parent } = written;
  if (ts.isIterationStatement(parent, false)) return parent.statement === written;
  return ts.isFunctionLike(parent) && 'body' in parent && parent.body === written;
}

/** It starts by reporting the function's parameters, or the loop's lap and its variables. */
function asProbedBody(written: ts.Node, node: ts.Node): ts.Block {
  const owner = written.parent;
  const lap = ts.isIterationStatement(owner, false) ? [probe('lap', owner)] : [];
  const values = variablesOf(owner).map((it) =>
    valueOf(it, it.text, factory.createIdentifier(it.text)),
  );
  const first = [...lap, ...values].map(statement);
  if (ts.isBlock(node)) return factory.updateBlock(node, [...first, ...node.statements]);
  const rest = ts.isExpression(node)
    ? [factory.createReturnStatement(valueOf(written, RETURNED, node))]
    : withLineProbe(written, node);
  return factory.createBlock([...first, ...rest]);
}

function variablesOf(owner: ts.Node): ts.Identifier[] {
  if (ts.isFunctionLike(owner)) return owner.parameters.flatMap(namesIn);
  const isOverItems = ts.isForOfStatement(owner) || ts.isForInStatement(owner);
  return isOverItems && ts.isVariableDeclarationList(owner.initializer)
    ? owner.initializer.declarations.flatMap(namesIn)
    : [];
}

function namesIn({ name }: { name: ts.BindingName }): ts.Identifier[] {
  if (ts.isIdentifier(name)) return name.text === 'this' ? [] : [name];
  return [...name.elements].filter(ts.isBindingElement).flatMap(namesIn);
}

/** Reports what a variable is given, and what is returned. */
function withValueProbe(written: ts.Node, node: ts.Node): ts.Node {
  if (ts.isReturnStatement(node) && node.expression)
    return factory.updateReturnStatement(node, valueOf(written, RETURNED, node.expression));
  if (ts.isVariableDeclaration(node) && node.initializer && isData(node.initializer)) {
    const value = valueOf(written, (written as typeof node).name.getText(), node.initializer);
    return factory.updateVariableDeclaration(node, node.name, undefined, undefined, value);
  }
  if (isAssignment(written)) return valueOf(written, written.left.getText(), node as ts.Expression);
  if (!isCounting(written)) return node;
  // `n++` gives the old value, and `++n` the new one.
  const { operator, operand } = node as typeof written;
  return valueOf(
    written,
    written.operand.getText(),
    factory.createPrefixUnaryExpression(operator, operand),
  );
}

/** A function or a class takes its name from its variable, and would lose it inside a probe. */
function isData(node: ts.Node): boolean {
  return !ts.isFunctionLike(node) && !ts.isClassLike(node);
}

/** Not the default in `[a = 1] = list`, which only looks like one. */
function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node) || !isValueUnused(node)) return false;
  const { kind } = node.operatorToken;
  return (
    kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment && isData(node.right)
  );
}

function isCounting(node: ts.Node): node is ts.PostfixUnaryExpression {
  const isUnary = ts.isPostfixUnaryExpression(node) || ts.isPrefixUnaryExpression(node);
  const counting = [SyntaxKind.PlusPlusToken, SyntaxKind.MinusMinusToken];
  return isUnary && counting.includes(node.operator) && isValueUnused(node);
}

function isValueUnused(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isExpressionStatement(parent) || (ts.isForStatement(parent) && parent.incrementor === node)
  );
}

function valueOf(written: ts.Node, name: string, value: ts.Expression): ts.Expression {
  return probe('value', written, factory.createStringLiteral(name), value);
}

function probe(name: keyof Probes, written: ts.Node, ...more: ts.Expression[]): ts.Expression {
  const { line } = written.getSourceFile().getLineAndCharacterOfPosition(written.getStart());
  const method = factory.createPropertyAccessExpression(factory.createIdentifier(PROBES), name);
  return factory.createCallExpression(
    method,
    [],
    [factory.createNumericLiteral(line + 1), ...more],
  );
}

function statement(expression: ts.Expression): ts.Statement {
  return factory.createExpressionStatement(expression);
}
