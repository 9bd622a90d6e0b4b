// What the learner is told when their work is not stored as it should be.
import type { JSX } from 'preact';
import { useApp } from '../app';
import { isPaused, repairs, storageTrouble } from '../storage-state';
import { downloadZip } from '../zip-actions';

const REASONS = {
  refused: 'This browser refuses to store it.',
  full: "This browser's storage is full.",
};

export function Alarm(): JSX.Element {
  const { practice } = useApp();
  return (
    <div id="alarm" role="alert">
      {storageTrouble.value && (
        <>
          <p>
            <b>Your work is not being saved.</b> {REASONS[storageTrouble.value]} You can go on, but
            download it before you close this tab.
          </p>
          <button onClick={() => downloadZip(practice)}>Save a ZIP now</button>
        </>
      )}
      {repairs.value.length > 0 && (
        <>
          <p>{repairs.value.join(' ')}</p>
          <button onClick={() => (repairs.value = [])}>Dismiss</button>
        </>
      )}
    </div>
  );
}

export function Paused(): JSX.Element | null {
  const { practice } = useApp();
  if (!isPaused.value) return null;
  return (
    <dialog
      id="paused"
      aria-labelledby="paused-title"
      ref={keepOpen}
      onClose={({ currentTarget }) => keepOpen(currentTarget)}
    >
      <h2 id="paused-title">This kata is open in another tab</h2>
      <p>
        Your work goes on there. This tab has paused, so that the two cannot overwrite each other.
      </p>
      <p class="choices">
        <button onClick={() => location.reload()}>Carry on here</button>
        <button onClick={() => downloadZip(practice)}>Download this tab's copy</button>
      </p>
    </dialog>
  );
}

/** Escape would close it, and what is typed after that could not be stored. */
function keepOpen(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}
