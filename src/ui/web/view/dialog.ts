// The one dialog, in which all that takes more room than the page has is shown.
import { type Html, html } from '../../../html/html';
import { byId, setText } from '../../../browser/dom';
import { fill } from './fill';

export interface DialogView {
  title: string;
  body: Html;
  isNarrow?: boolean;
}

const dialog = byId<HTMLDialogElement>('dialog');

dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close());

export function openDialog({ title, body, isNarrow = false }: DialogView): void {
  // The same view may have been ticked or typed in since it was last drawn.
  if (!dialog.open) fill(byId('dialog-body'), html``);
  setText(byId('dialog-title'), title);
  fill(byId('dialog-body'), body);
  dialog.classList.toggle('narrow', isNarrow);
  if (dialog.open) return;
  dialog.showModal();
  byId('dialog-body').scrollTo(0, 0);
}

export function closeDialog(): void {
  dialog.close();
}
