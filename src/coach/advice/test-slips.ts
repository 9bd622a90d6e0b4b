// Slips in the way that a test is written, which show in its syntax.
import { textAt } from '../../common/files';
import { methodNames, select, statementAt, syntaxAt, type SyntaxNode } from '../../runner/syntax';
import type { Situation } from '../modes/mode';
import { oddCharacterIn } from './odd-characters';

const THROWS = 'MemberExpression[property.name=/^toThrow/]';
const CALL_IN_EXPECT = `:not(:has(MemberExpression[property.name="rejects"]))
  CallExpression[callee.name="expect"] > :matches(CallExpression, NewExpression).arguments`;
const COMPARED = `MemberExpression[property.name=/^(toBe|toEqual|toStrictEqual|toHaveLength|toContain)$/]
  CallExpression[callee.name="expect"] > MemberExpression.arguments > .property`;
const INDEXED = `MemberExpression:matches([computed=true], [property.name="length"])
  > MemberExpression.object > .property`;
const EXPECTED = 'CallExpression[callee.property.name=/^to[A-Z]/] > .arguments';

export const TEST_SLIPS = [uncalledMethod, unwrappedCall, oddExpectation];

function uncalledMethod(situation: Situation): string | undefined {
  const { work, mode } = situation;
  const used = suspects(situation).flatMap((node) => select(node, `${COMPARED}, ${INDEXED}`));
  if (used.length === 0) return undefined;
  const methods = [work.source.files, mode.reference?.current ?? new Map()].flatMap(methodNames);
  const { name } = used.find(({ name = '' }) => methods.includes(name)) ?? {};
  return name && `${name} is a method, so call it: write ${name}() with its brackets.`;
}

function unwrappedCall(situation: Situation): string | undefined {
  const has = (matcher: string): boolean =>
    suspects(situation).some((node) => select(node, matcher + CALL_IN_EXPECT).length > 0);
  if (!has(THROWS)) return undefined;
  const not = has(`${THROWS}[object.property.name="not"]`) ? '.not' : '';
  return `toThrow makes the call itself, so it needs a function. Wrap the call: expect(() => ...)${not}.toThrow().`;
}

/** A failure whose two sides look the same. */
function oddExpectation({
  facts: { judged, failing, hasReference },
  work,
}: Situation): string | undefined {
  for (const { file, line } of hasReference ? judged.wrong : failing) {
    const test = statementAt(syntaxAt(work.tests.files, file), line);
    const lines = textAt(work.tests.files, file).split('\n');
    for (const { loc } of test ? select(test, EXPECTED) : []) {
      const odd = oddCharacterIn(lines.slice(loc.start.line - 1, loc.end.line), loc.start.line);
      if (odd) return `The value that this test expects may not be what it looks like. ${odd}`;
    }
  }
  return undefined;
}

/** The tests that fail or do not compile, and that our code would not mend. */
function suspects({ facts, work }: Situation): SyntaxNode[] {
  const { verdict, judged, failing, compileError } = facts;
  const errors =
    compileError && !['slip', 'design'].includes(compileError.kind) ? [] : verdict.problems;
  const places = [
    ...errors,
    ...judged.wrong,
    ...failing.filter((it) => !judged.right.includes(it)),
  ];
  return places.flatMap(({ file, line }) =>
    file && line ? (statementAt(syntaxAt(work.tests.files, file), line) ?? []) : [],
  );
}
