// The line on each page that says what went wrong.
import { byId, setText } from '../../browser/dom';

export function sayTrouble(trouble: string): void {
  setText(byId('trouble'), trouble);
}
