import { createRef, render } from 'preact';
import { SearchDialog } from './dialog';
import { loadPassages } from './passages';

const dialog = createRef<HTMLDialogElement>();

/** The search opens by its button, or by the key "/". */
export function offerSearch(): void {
  const button = document.querySelector<HTMLElement>('.search-button');
  if (!button) return;
  const root = document.body.appendChild(document.createElement('div'));
  render(<SearchDialog dialog={dialog} />, root);

  button.hidden = false;
  button.addEventListener('click', openSearch);
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.ctrlKey || event.metaKey || dialog.current?.open) return;
    event.preventDefault();
    openSearch();
  });
}

function openSearch(): void {
  dialog.current?.showModal();
  dialog.current?.querySelector('input')?.select();
  loadPassages();
}
