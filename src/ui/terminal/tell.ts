import { plain } from './output';

/** A remark beside a command's result. It goes to standard error, so JSON stays alone. */
export function tell(text: string): void {
  process.stderr.write(`kata: ${plain(text)}\n`);
}
