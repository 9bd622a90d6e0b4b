// Turns clicks, forms and keys into actions. Whatever goes wrong in one is said on the page.
import { byId } from '../../browser/dom';
import { ACTIONS } from './actions';
import type { App } from './app';
import { closeDialog } from './view/dialog';
import { openZip } from './zip-actions';

export function listenTo(app: App): void {
  const act = ({ dataset }: HTMLElement, typed = ''): Promise<void> =>
    safely(app, () => ACTIONS[dataset.do!]!(app, dataset.with ?? '', typed));

  addEventListener('click', ({ target }) => {
    const button = (target as Element).closest<HTMLElement>(':is(button, input)[data-do]');
    if (button) void act(button);
  });
  addEventListener('submit', (event) => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    void act(form, String(new FormData(form).get('name')));
  });
  addEventListener('keydown', (event) => {
    if (!isRunKey(event)) return;
    event.preventDefault();
    const isFree = !event.repeat && !document.querySelector('dialog[open]');
    if (isFree) app.practice.send({ type: 'asked', command: 'run' });
  });

  const picker = byId<HTMLInputElement>('zip');
  picker.addEventListener('change', () => {
    const [file] = picker.files ?? [];
    if (file) void safely(app, () => openZip(app, file).finally(() => (picker.value = '')));
  });
  if (/Mac|iP/.test(navigator.platform)) byId('shortcut').textContent = '⌘ ↵';
}

export async function safely(app: App, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    closeDialog();
    app.practice.complain(error);
  }
}

/** AltGr, with which some keyboards type ś, comes as Ctrl and Alt together. */
function isRunKey({ ctrlKey, metaKey, altKey, shiftKey, key }: KeyboardEvent): boolean {
  return (ctrlKey || metaKey) && !altKey && !shiftKey && ['s', 'S', 'Enter'].includes(key);
}
