// One side of the page, which shows the editor of one of its files.
import { signal } from '@preact/signals';
import type { FileEditor } from './file-editor';

export class Pane {
  /** The files that have a tab, and the one that is shown. */
  readonly paths = signal<string[]>([]);
  readonly path = signal('');
  /** CodeMirror draws in it, and not Preact. */
  readonly element = document.createElement('div');

  show({ path, view }: FileEditor): void {
    if (path === this.path.value) return;
    const hadFocus = this.element.contains(document.activeElement);
    this.path.value = path;
    this.element.replaceChildren(view.dom);
    if (hadFocus) view.focus();
  }
}
