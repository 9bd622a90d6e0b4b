// Puts inline snapshots into a test file's text, and leaves every other character as it is.
import type { CallExpression, Node } from 'typescript';
import type { TypeScript } from './typescript';

export interface InlineSnapshot {
  /** Where its matcher is called, counted from 1: at the name, or in WebKit at the bracket. */
  frame: { file: string; line: number; column: number };
  snapshot: string;
}

/** The new text of each file that holds one of these snapshots. */
export function writeInlineSnapshots(
  ts: TypeScript,
  snapshots: InlineSnapshot[],
  read: (file: string) => string,
): [file: string, text: string][] {
  return [...new Set(snapshots.map(({ frame }) => frame.file))].map((file) => {
    const own = snapshots.filter(({ frame }) => frame.file === file);
    return [file, withInlineSnapshots(ts, file, read(file), own)];
  });
}

function withInlineSnapshots(
  ts: TypeScript,
  file: string,
  text: string,
  snapshots: InlineSnapshot[],
): string {
  const script = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const literals = new Map<CallExpression, string>();
  for (const { frame, snapshot } of snapshots) {
    const lineStart = script.getPositionOfLineAndCharacter(frame.line - 1, 0);
    const call = findCall(ts, script, lineStart + frame.column - 1);
    const literal = toLiteral(snapshot, /^[ \t]*/.exec(text.slice(lineStart))![0]);
    if (!call || (literals.get(call) ?? literal) !== literal) throw cannotWrite(frame);
    literals.set(call, literal);
  }
  // From the end backwards, so that no change moves the place of the next.
  return [...literals]
    .sort(([a], [b]) => b.end - a.end)
    .reduce((changed, [call, literal]) => setArgument(ts, changed, call, literal), text);
}

function findCall(ts: TypeScript, node: Node, at: number): CallExpression | undefined {
  const isIt =
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    node.expression.name.getStart() <= at &&
    at < node.arguments.pos;
  return isIt ? node : node.forEachChild((child) => findCall(ts, child, at));
}

/** A snapshot of several lines is indented below its call. Jest takes that off when it compares. */
function toLiteral(snapshot: string, margin: string): string {
  const escaped = snapshot.replace(/[`\\]|\$\{/g, '\\$&');
  if (!escaped.includes('\n')) return `\`${escaped}\``;
  const deeper = margin + (margin.includes('\t') ? '\t' : '  ');
  return `\`${escaped.replace(/\n(?=[^\n])/g, `\n${deeper}`)}${margin}\``;
}

/** The snapshot is the last argument. Property matchers may come before it. */
function setArgument(ts: TypeScript, text: string, call: CallExpression, literal: string): string {
  const put = (from: number, to: number, added: string): string =>
    text.slice(0, from) + added + text.slice(to);
  const last = call.arguments.at(-1);
  if (!last) return put(call.arguments.pos, call.arguments.pos, literal);
  if (ts.isStringLiteralLike(last) || ts.isTemplateExpression(last))
    return put(last.getStart(), last.end, literal);
  return put(last.end, last.end, `, ${literal}`);
}

function cannotWrite({ file, line, column }: InlineSnapshot['frame']): Error {
  const error = new Error(
    'An inline snapshot needs a call of its own, with one value. Use toMatchSnapshot() here.',
  );
  // A failure's place is read from its stack.
  error.stack = `${error.message}\n    at ${file}:${line}:${column}`;
  return error;
}
