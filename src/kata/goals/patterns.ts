// Finds the pieces of code that a pattern describes.
import { childOf, type Code, holds, type Match, nameOf } from './code';
import { DECLARATION, findKind, FUNCTION, LITERAL } from './kinds';
import { listOf, type Pattern, toRegExp } from './schema';

/** The code now, and as it was when the step began. */
export interface Versions {
  code: Code;
  start: Code;
}

/** A name that is read. One that is only imported, declared, or part of a type is not. */
const USE = `:matches(Identifier, PrivateIdentifier, Literal):not(ImportDeclaration *, .id, .params,
  :matches(ObjectExpression, ObjectPattern, ClassBody) > [computed!=true] > .key,
  TSTypeAnnotation *, TSInterfaceBody *, TSTypeAliasDeclaration *), ObjectPattern > * > .key`;

export function findMatches(pattern: Pattern, versions: Versions): Match[] {
  const { code, start } = versions;
  const [first = [], ...others] = subjectsOf(pattern, versions);
  const unique = first.filter((it, index) => first.findIndex(isSameAs(it)) === index);
  const found = (field: 'not' | 'with' | 'without' | 'inside' | 'outside'): Match[][] =>
    listOf(pattern[field]).map((it) => findMatches(it, versions));
  const [wanted, around] = [found('with'), found('inside')];
  const [not, unwanted, notAround] = [found('not'), found('without'), found('outside')];
  const oldNames = pattern.added ? start.select(DECLARATION).map(nameOf) : [];

  return unique.filter((match) => {
    const isIt = (some: Match[]): boolean => some.some(isSameAs(match));
    const isInIt = (some: Match[]): boolean => some.some((it) => owns(match, it, code));
    const isAroundIt = (some: Match[]): boolean => some.some((it) => owns(it, match, code));
    const has = others.every(isIt) && wanted.every(isInIt) && around.every(isAroundIt);
    const lacks = !not.some(isIt) && !unwanted.some(isInIt) && !notAround.some(isAroundIt);
    return has && lacks && !oldNames.includes(nameOf(match));
  });
}

/** Whether `inner` is part of `outer`. A function owns its callbacks, but no function with a name. */
export function owns(outer: Match, inner: Match, code: Code): boolean {
  if (!holds(outer, inner)) return false;
  const functions = code.select(FUNCTION);
  const isBetween = (it: Match): boolean => holds(outer, it) && holds(it, inner);
  return !functions.some(isSameAs(outer)) || !functions.some(isBetween);
}

/** The size of the largest group that reads the same, once constants are replaced by their values. */
export function countAlike(matches: Match[], code: Code): number {
  const spellings = matches.map((match) => spell(match, code));
  return Math.max(0, ...spellings.map((it) => spellings.filter((other) => other === it).length));
}

/** What each field that says what to look for finds by itself. */
function subjectsOf(pattern: Pattern, versions: Versions): Match[][] {
  const { code } = versions;
  const { is, calls, constructs, uses, named, literal, value, operator, select, anyOf } = pattern;
  const among = (
    wanted: Pattern['literal'],
    selector: string,
    read: (match: Match) => unknown[],
  ): Match[] | undefined =>
    wanted === undefined
      ? undefined
      : code.select(selector).filter((it) => isAnyOf(wanted, read(it)));
  const callee = (it: Match): string[] => code.namesOf(childOf(it, 'callee'));
  return [
    is && listOf(is).flatMap((kind) => findKind(kind, code)),
    among(calls, 'CallExpression', callee),
    among(constructs, 'NewExpression', callee),
    among(uses, USE, (it) => [nameOf(it), ...code.namesOf(it)]),
    among(named, DECLARATION, (it) => [nameOf(it)]),
    among(literal, LITERAL, (it) => [code.valueOf(it)]),
    among(value, USE, (it) => [code.valueOf(it)]),
    among(operator, '[operator]:not(UnaryExpression)', ({ node }) => operatorsOf(node.operator!)),
    select === undefined ? undefined : code.select(select),
    anyOf?.flatMap((it) => findMatches(it, versions)),
  ].filter((it) => it !== undefined);
}

function isAnyOf(wanted: Pattern['literal'], found: unknown[]): boolean {
  return listOf(wanted).some((one) => {
    const expression = typeof one === 'string' ? toRegExp(one) : undefined;
    const isIt = (it: unknown): boolean => (expression ? expression.test(String(it)) : it === one);
    return found.some((it) => it !== undefined && isIt(it));
  });
}

/** `a += b` and `a++` use + too. */
function operatorsOf(operator: string): string[] {
  return /^([-+*/%]=|\+\+|--)$/.test(operator) ? [operator, operator[0]!] : [operator];
}

function spell(match: Match, code: Code): string {
  const parts = code
    .select('Identifier, Literal, BinaryExpression')
    .filter((it) => (isSameAs(match)(it) || holds(match, it)) && code.valueOf(it) !== undefined);
  const outermost = parts.filter((it) => !parts.some((other) => holds(other, it)));
  let text = code.textOf(match);
  for (const part of outermost.sort((a, b) => b.node.start - a.node.start)) {
    const [start, end] = [part.node.start - match.node.start, part.node.end - match.node.start];
    text = text.slice(0, start) + JSON.stringify(code.valueOf(part)) + text.slice(end);
  }
  return text.replace(/\s|;$/g, '');
}

/** The key and the value of `{ age }` are two nodes in one place. */
function isSameAs({ path, node: { type, start, end } }: Match): (other: Match) => boolean {
  return ({ path: otherPath, node }) =>
    otherPath === path && node.start === start && node.end === end && node.type === type;
}
