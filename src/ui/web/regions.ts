// The parts of the page, besides the editors, to which the keyboard can be sent.
import { createRef } from 'preact';

export const taskRegion = createRef<HTMLElement>();
export const resultRegion = createRef<HTMLDivElement>();

export function focusTask(): void {
  taskRegion.current?.focus();
}

export function focusResult(): void {
  resultRegion.current?.focus();
}
