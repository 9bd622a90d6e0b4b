import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../../../browser/download';
import { ask } from '../host';
import { areNamesHidden } from '../names';
import { sayTrouble, withdrawTrouble } from '../trouble';

const SAVED = 'The debrief is in your downloads, as debrief.html.';
const SHOWN_MS = 10_000;

export function DebriefButton(): JSX.Element {
  const [isBusy, setBusy] = useState(false);
  const save = async (): Promise<void> => {
    if (isBusy) return;
    setBusy(true);
    await saveDebrief();
    setBusy(false);
  };
  return (
    <button id="debrief" aria-disabled={isBusy} onClick={save}>
      Debrief
    </button>
  );
}

async function saveDebrief(): Promise<void> {
  sayTrouble("Reading everyone's history for the debrief. A full room takes some seconds.");
  const page = await ask(areNamesHidden.value ? 'debrief/unnamed' : 'debrief', sayTrouble);
  if (page === undefined) return;
  sayTrouble(SAVED);
  setTimeout(() => withdrawTrouble(SAVED), SHOWN_MS);
  download('debrief.html', page, 'text/html');
}
