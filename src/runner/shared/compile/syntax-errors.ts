// TypeScript makes a guess at code that it cannot parse. To run the guess would hide the mistake.
import type { Diagnostic } from 'typescript';
import type { TypeScript } from './typescript';

/** Throws the first error that is in the file, as against the compiler's options. */
export function refuseSyntaxErrors(
  ts: TypeScript,
  file: string,
  diagnostics: readonly Diagnostic[] = [],
): void {
  const first = diagnostics.find((diagnostic) => diagnostic.file);
  if (!first) return;
  const { line, character } = first.file!.getLineAndCharacterOfPosition(first.start ?? 0);
  const error = new SyntaxError(ts.flattenDiagnosticMessageText(first.messageText, ' '));
  // A failure's place is read from its stack.
  error.stack = `${error}\n    at ${file}:${line + 1}:${character + 1}`;
  throw error;
}
