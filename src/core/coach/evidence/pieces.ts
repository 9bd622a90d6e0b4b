// Takes a learner's source apart, piece by piece, to see what their tests hold in place.
import { readStep } from '../../kata/contents';
import { stepBefore } from '../../kata/kata';
import { modulesOf, type Side } from '../../project';
import { select, syntaxAt, withoutNode } from '../../syntax';
import type { Place } from '../../verdict';
import { pairUp } from '../rules/truth';
import type { Exam, Trial } from './exam';

/** Pieces that a test should miss. Taking one out of a loop's workings could make it endless. */
const PIECES = `:matches(ReturnStatement, ThrowStatement, :function ExpressionStatement, TemplateLiteral,
  Literal:not(ImportDeclaration *, .source, .key, TSLiteralType *)):not(WhileStatement *,
  DoWhileStatement *, ForStatement > :not(.body) *)`;
const MOST_PIECES = 30;

/** Each piece that their tests pass without, and their source without it. */
export async function unmissedPieces({
  work,
  compare,
}: Trial): Promise<{ place: Place; source: Side }[]> {
  const pieces = modulesOf(work.source).flatMap((file) =>
    select(syntaxAt(work.source.files, file), PIECES).map((node) => ({ file, node })),
  );
  const unmissed = [];
  for (const { file, node } of pieces.slice(0, MOST_PIECES)) {
    const source = withoutNode(work.source, file, node);
    if ((await compare(work.tests, source)).light === 'green')
      unmissed.push({ place: { file, line: node.loc.start.line }, source });
  }
  return unmissed;
}

/** A piece that the step's new tests need, and that the learner's would not miss. */
export async function findUntestedPiece(exam: Exam): Promise<Place | undefined> {
  const { kata, step, compare } = exam;
  const before = stepBefore(kata, step);
  if (!before) return undefined;
  const { tests } = readStep(step);
  const onBefore = await compare(tests, readStep(before).source);
  for (const { place, source } of await unmissedPieces(exam)) {
    const pairs = pairUp(onBefore, await compare(tests, source));
    if (pairs.some((pair) => pair.every((test) => test?.status === 'failed'))) return place;
  }
  return undefined;
}
