// The search dialog. Its index is a script, which loads from disk too, and only when it is needed.
import { count } from '../../common/text';
import type { Passage } from '../passage';
import { element } from '../../browser/dom';
import { findPassages, type Result } from './find-passages';

/** The book's search-index.js sets it. */
declare const bookPassages: Passage[];

/** book.js lies at the top of the book. */
const top = (document.currentScript as HTMLScriptElement).src;
const input = element('input');
const close = element('button', '', 'Close');
const status = element('p', 'quiet');
const list = element('ol');
const dialog = element('dialog', 'search', element('div', '', input, close), status, list);
let loading: Promise<boolean> | undefined;

export function offerSearch(): void {
  const button = document.querySelector<HTMLElement>('.search-button');
  if (!button) return;
  button.hidden = false;
  input.type = 'search';
  input.placeholder = 'Search the katas and lessons';
  input.setAttribute('aria-label', input.placeholder);
  dialog.setAttribute('aria-label', 'Search');
  status.setAttribute('role', 'status');
  document.body.append(dialog);

  button.addEventListener('click', open);
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.ctrlKey || event.metaKey || dialog.open) return;
    event.preventDefault();
    open();
  });
  input.addEventListener('input', () => void showResults());
  dialog.addEventListener('keydown', steer);
  dialog.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('a, button')) dialog.close();
  });
}

function open(): void {
  dialog.showModal();
  input.select();
  void showResults();
}

function loadIndex(): Promise<boolean> {
  return new Promise((resolve) => {
    const script = element('script');
    script.src = new URL('search-index.js', top).href;
    script.onload = () => resolve(true);
    script.onerror = () => resolve(false);
    document.head.append(script);
  });
}

async function showResults(): Promise<void> {
  if (!(await (loading ??= loadIndex()))) {
    loading = undefined;
    status.textContent = 'The index, search-index.js, could not be loaded. Type to try again.';
    return;
  }
  const results = findPassages(bookPassages, input.value);
  list.replaceChildren(...results.map(resultView));
  if (input.value.trim() === '') status.textContent = '↓ and ↑ choose, Enter opens, Esc closes.';
  else if (results.length === 0) status.textContent = 'Nothing found. Try fewer or shorter words.';
  else status.textContent = `${count(results.length, 'result')}.`;
}

function resultView({ passage, excerpt }: Result): HTMLElement {
  const title = [passage.page, passage.heading].filter(Boolean).join(' · ');
  const words = excerpt
    ? element('span', '', excerpt[0], element('mark', '', excerpt[1]), excerpt[2])
    : element('span', 'quiet', 'Found in the answer, which stays folded.');
  const link = element('a', '', element('strong', '', title), words);
  link.href = new URL(passage.address, top).href;
  return element('li', '', link);
}

function steer(event: KeyboardEvent): void {
  const stops: HTMLElement[] = [input, ...list.querySelectorAll('a')];
  const at = stops.indexOf(event.target as HTMLElement);
  if (event.key === 'ArrowDown') stops[at + 1]?.focus();
  else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
  else if (event.key === 'Enter' && at === 0 && !event.isComposing) stops[1]?.click();
  else if (event.key === 'Escape') dialog.close();
  else return;
  event.preventDefault();
}
