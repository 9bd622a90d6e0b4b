// The one dialog, in which all that takes more room than the page has is shown.
import { signal } from '@preact/signals';
import { type ComponentChildren, createRef, Fragment, type JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

interface Props {
  title: string;
  /** A popup is small, and leaves the code in view. */
  size?: 'wide' | 'narrow' | 'popup';
  children: ComponentChildren;
}

export const openedDialog = signal<JSX.Element>();
const element = createRef<HTMLDialogElement>();

/** Longer than a double click takes. */
const DOUBLE_CLICK_MS = 600;
let closedAt = -Infinity;

// When a double click closes a dialog, its second click must not press what lay beneath.
for (const type of ['mousedown', 'click'] as const) addEventListener(type, ignoreSecondClick, true);

function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail < 2 || performance.now() - closedAt > DOUBLE_CLICK_MS) return;
  event.preventDefault();
  event.stopPropagation();
}

/** `dialog` is a component that renders a `Dialog`. Its new key makes it start afresh. */
export function openDialog(dialog: JSX.Element): void {
  closeDialog();
  openedDialog.value = <Fragment key={Symbol()}>{dialog}</Fragment>;
}

/** It closes at once, so that the caller can move the focus. */
export function closeDialog(): void {
  if (element.current?.open) closedAt = performance.now();
  element.current?.close();
  openedDialog.value = undefined;
}

export function Dialog({ title, size = 'wide', children }: Props): JSX.Element {
  useLayoutEffect(() => element.current!.showModal(), []);
  return (
    <dialog
      id="dialog"
      ref={element}
      class={size}
      aria-labelledby="dialog-title"
      onCancel={closeDialog}
      onMouseDown={({ target }) => target === element.current && closeDialog()}
    >
      <div class="bar">
        <h2 id="dialog-title">{title}</h2>
        <button onClick={closeDialog}>Close</button>
      </div>
      <div id="dialog-body" class="scroll" tabIndex={0}>
        {children}
      </div>
    </dialog>
  );
}
