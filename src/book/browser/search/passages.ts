// The search's index is a script, which loads from disk too, and only when it is needed.
import { signal } from '@preact/signals';
import type { Passage } from '../../passage';

/** The book's search-index.js sets it. */
declare const bookPassages: Passage[];

/** book.js lies at the top of the book. */
const top = (document.currentScript as HTMLScriptElement).src;

export const passages = signal<Passage[] | 'not loaded' | 'failed'>('not loaded');
let isRequested = false;

/** Asks only once, unless that fails. */
export function loadPassages(): void {
  if (isRequested) return;
  isRequested = true;
  const script = document.createElement('script');
  script.src = fromTopOfBook('search-index.js');
  script.onload = () => {
    passages.value = bookPassages;
  };
  script.onerror = () => {
    passages.value = 'failed';
    isRequested = false;
  };
  document.head.append(script);
}

export function fromTopOfBook(address: string): string {
  return new URL(address, top).href;
}
