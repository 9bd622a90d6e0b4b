import { useSignal } from '@preact/signals';
import type { JSX, RefObject, TargetedKeyboardEvent } from 'preact';
import { count } from '../../../common/text';
import { findPassages, type Result } from './find-passages';
import { loadPassages, passages } from './passages';
import { ResultLink } from './result-link';

const LABEL = 'Search the katas and lessons';

export function SearchDialog({ dialog }: { dialog: RefObject<HTMLDialogElement> }): JSX.Element {
  const query = useSignal('');
  const results = Array.isArray(passages.value) ? findPassages(passages.value, query.value) : [];
  const close = (): void => dialog.current?.close();
  const search = (words: string): void => {
    query.value = words;
    loadPassages();
  };
  return (
    <dialog ref={dialog} class="search" aria-label="Search" onKeyDown={steer}>
      <div>
        <input
          type="search"
          placeholder={LABEL}
          aria-label={LABEL}
          onInput={(event) => search(event.currentTarget.value)}
        />
        <button onClick={close}>Close</button>
      </div>
      <p class="quiet" role="status">
        {describeSearch(query.value, results)}
      </p>
      <ol>
        {results.map((result) => (
          <li>
            <ResultLink result={result} onClick={close} />
          </li>
        ))}
      </ol>
    </dialog>
  );
}

function describeSearch(query: string, results: Result[]): string {
  if (passages.value === 'not loaded') return '';
  if (passages.value === 'failed')
    return 'The index, search-index.js, could not be loaded. Type to try again.';
  if (query.trim() === '') return '↓ and ↑ choose, Enter opens, Esc closes.';
  if (results.length === 0) return 'Nothing found. Try fewer or shorter words.';
  return `${count(results.length, 'result')}.`;
}

function steer(event: TargetedKeyboardEvent<HTMLDialogElement>): void {
  const dialog = event.currentTarget;
  const stops = [...dialog.querySelectorAll<HTMLElement>('input, a')];
  const at = stops.indexOf(event.target as HTMLElement);
  if (event.key === 'ArrowDown') stops[at + 1]?.focus();
  else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
  else if (event.key === 'Enter' && at === 0 && !event.isComposing) stops[1]?.click();
  else if (event.key === 'Escape') dialog.close();
  else return;
  event.preventDefault();
}
