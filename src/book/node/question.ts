/** What a slide asks the room about a phase's code. A light that the task names is no question. */
export function questionFor(task: string): string {
  return asksForGreen(task) ? 'Will this do it?' : 'Which light will it be?';
}

export function asksForGreen(task: string): boolean {
  return /\b(make|enough)\b[^.]*\bpass\b|\bto green\b/i.test(task);
}
