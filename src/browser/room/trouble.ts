// The line at the top of the teacher's page that says what went wrong.
import { byId, setText } from '../dom';

export function sayTrouble(trouble: string): void {
  setText(byId('trouble'), trouble);
}

export function lastTrouble(): string {
  return byId('trouble').textContent;
}
