// Shows on the home page what the practice pages have stored.
import { hydrate, render } from 'preact';
import * as v from 'valibot';
import { type KataProgress, progressKey, progressSchema } from '../../workspace/kata-progress';
import type { ListedKata } from '../views/kata-card';
import { Overview } from '../views/overview';

export function showProgress(): void {
  const root = document.querySelector<HTMLElement>('[data-katas]');
  if (!root) return;
  const katas = JSON.parse(root.dataset.katas!) as ListedKata[];
  const draw = (): void => render(<Overview katas={katas.map(withProgress)} />, root);

  // Hydrating takes over the page's elements as they are, so it must be given what they show.
  hydrate(<Overview katas={katas} />, root);
  draw();
  // The Back button may bring this page back as it was, and practice may go on in another tab.
  addEventListener('pageshow', draw);
  addEventListener('storage', draw);
}

function withProgress(kata: ListedKata): ListedKata {
  return { ...kata, progress: readProgress(kata.name) };
}

/** Storage that is refused, damaged or newer counts as empty. */
function readProgress(name: string): KataProgress | undefined {
  try {
    return v.parse(progressSchema, JSON.parse(localStorage.getItem(progressKey(name)) ?? ''));
  } catch {
    return undefined;
  }
}
