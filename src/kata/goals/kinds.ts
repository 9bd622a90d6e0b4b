// What each kind that a goal can name is in the syntax tree.
import { childOf, type Code, holds, type Match } from './code';
import type { Kind } from './schema';

const FIELD = 'ClassProperty, ClassPrivateProperty, PropertyDefinition';
const IS_TEST = '/^(it|test)$/';
const IS_BLOCK = '/^(it|test|describe)$/';
const REPEATS = 'ForStatement, ForOfStatement, ForInStatement, WhileStatement, DoWhileStatement';

export const FUNCTION = `FunctionDeclaration, MethodDefinition, VariableDeclarator[init.type=/Function/],
  :matches(Property, ${FIELD})[value.type=/Function/]`;
export const LITERAL = `:matches(Literal, TemplateElement):not(.source, TSLiteralType > *)`;
export const DECLARATION = `${FUNCTION}, ${FIELD}, ClassDeclaration, TSEnumMember, TSParameterProperty,
  VariableDeclarator, ObjectExpression > Property`;

const TEST = `CallExpression[arguments.length>1]:matches([callee.name=${IS_TEST}],
  [callee.object.name=${IS_TEST}], [callee.callee.object.name=${IS_TEST}], [callee.tag.object.name=${IS_TEST}])`;
const EACH = `CallExpression:matches(
  [callee.callee.object.name=${IS_BLOCK}][callee.callee.property.name=each],
  [callee.tag.object.name=${IS_BLOCK}][callee.tag.property.name=each])`;
/** `{ pins: 10 }` gives a name only if the object has one: `{ length: 100 }` is an argument. */
const NAMING = `VariableDeclarator, ${FIELD}, TSEnumMember, AssignmentPattern,
  :matches(VariableDeclarator, VariableDeclarator > TSAsExpression) > ObjectExpression > Property`;

const SELECTORS: Record<Exclude<Kind, 'constant' | 'table'>, string> = {
  function: FUNCTION,
  class: 'ClassDeclaration, ClassExpression',
  field: `:matches(${FIELD}):not([value.type=/Function/]), TSParameterProperty`,
  literal: LITERAL,
  statement: 'ExpressionStatement, VariableDeclaration, ReturnStatement, ThrowStatement',
  assignment: 'AssignmentExpression, UpdateExpression',
  sum: `[operator=/^[+]=?$/][right]:not([left.type=/Literal/], [right.type=/Literal/])`,
  branch: 'IfStatement, ConditionalExpression, SwitchCase[test]',
  loop: `${REPEATS}, CallExpression[callee.property.name=forEach]`,
  throw: 'ThrowStatement',
  test: TEST,
};

export function findKind(kind: Kind, code: Code): Match[] {
  if (kind === 'constant') return code.select(NAMING).filter((it) => isConstant(it, code));
  if (kind !== 'table') return code.select(SELECTORS[kind]);
  const loops = code.select(`${SELECTORS.loop}, CallExpression[callee.property.name=map]`);
  const makesTests = (loop: Match): boolean => code.select(TEST).some((it) => holds(loop, it));
  return [...code.select(EACH), ...loops.filter(makesTests)];
}

function isConstant(declaration: Match, code: Code): boolean {
  const values = ['init', 'initializer', 'value', 'right'].map((key) => childOf(declaration, key));
  return code.valueOf(values.find(Boolean)) !== undefined;
}
