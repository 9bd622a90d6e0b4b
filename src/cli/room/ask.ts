import { createInterface } from 'node:readline/promises';

/** Ctrl-C or Ctrl-D ends the command, and nothing has been changed by then. */
export async function ask(question: string): Promise<string> {
  const lines = createInterface({ input: process.stdin, output: process.stdout });
  const giveUp = (): never => process.exit(130);
  lines.on('close', giveUp);
  const answer = await lines.question(question);
  lines.off('close', giveUp).close();
  return answer.trim();
}
