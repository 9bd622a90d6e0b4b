// A mutant that loops for ever would cost a time-out and a new child. Counting laps stops it at once.
import { select, syntaxOf } from '../syntax';

const LOOP_BODIES =
  ':matches(ForStatement, ForInStatement, ForOfStatement, WhileStatement, DoWhileStatement) > .body';

/** The same code, but that its loops throw once they have made this many laps between them. */
export function limitLoops(text: string, laps: number): string {
  const count = `if ((kataLaps = (kataLaps ?? 0) + 1) > ${laps}) throw new Error('Too many laps.');`;
  const insertions = select(syntaxOf(text), LOOP_BODIES).flatMap((body) => [
    { at: body.start, code: `{ ${count} ` },
    { at: body.end, code: ' }' },
  ]);
  if (insertions.length === 0) return text;
  const limited = insertions
    .sort((a, b) => b.at - a.at)
    .reduce((rest, { at, code }) => rest.slice(0, at) + code + rest.slice(at), text);
  // A `var` is known above its line too, so every other line stays where it was.
  return `${limited}\nvar kataLaps;\n`;
}
