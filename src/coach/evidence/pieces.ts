// Takes a learner's source apart, piece by piece, to see what their tests hold in place.
import { readStep } from '../../kata/contents';
import { stepBefore } from '../../kata/kata';
import { modulesOf, type Side } from '../../runner/project';
import { select, syntaxAt, withoutNode } from '../../runner/syntax';
import type { Place } from '../../common/files';
import { pairUp } from './judged-tests';
import type { StepRunContext, RunContext } from './run-context';

/** Pieces that a test should miss. */
const PIECES = `ReturnStatement, ThrowStatement, :function ExpressionStatement, TemplateLiteral,
  Literal:not(ImportDeclaration *, .source, .key, TSLiteralType *)`;
const BRANCHES = `ConditionalExpression > :matches(.consequent, .alternate), LogicalExpression > .right`;
/** Taking a piece out of a loop's workings could make it endless. */
const IN_A_LOOP = 'WhileStatement *, DoWhileStatement *, ForStatement > :not(.body) *';
const MOST_PIECES = 30;

interface Piece {
  place: Place;
  /** The source without it. */
  source: Side;
}

export function withoutEachPiece(source: Side, { withBranches = false } = {}): Piece[] {
  const selector = `:matches(${withBranches ? `${PIECES}, ${BRANCHES}` : PIECES}):not(${IN_A_LOOP})`;
  return modulesOf(source)
    .flatMap((file) =>
      select(syntaxAt(source.files, file), selector).map((node) => ({ file, node })),
    )
    .slice(0, MOST_PIECES)
    .map(({ file, node }) => ({
      place: { file, line: node.loc.start.line },
      source: withoutNode(source, file, node),
    }));
}

/** Each piece that their tests pass without. */
export async function unmissedPieces({ work, runCached }: RunContext): Promise<Piece[]> {
  const unmissed = [];
  for (const piece of withoutEachPiece(work.source))
    if ((await runCached(work.tests, piece.source)).light === 'green') unmissed.push(piece);
  return unmissed;
}

/** A piece that the step's new tests need, and that the learner's would not miss. */
export async function findUntestedPiece(context: StepRunContext): Promise<Place | undefined> {
  const { kata, step, runCached } = context;
  const before = stepBefore(kata, step);
  if (!before) return undefined;
  const { tests } = readStep(step);
  const onBefore = await runCached(tests, readStep(before).source);
  for (const { place, source } of await unmissedPieces(context)) {
    const pairs = pairUp(onBefore, await runCached(tests, source));
    if (pairs.some((pair) => pair.every((test) => test?.status === 'failed'))) return place;
  }
  return undefined;
}
