import { byId } from '../../browser/dom';
import { download } from '../../browser/download';
import { ask } from './host';
import { areNamesHidden } from './names';
import { sayTrouble } from './trouble';

const SAVED = 'The debrief is in your downloads, as debrief.html.';
const SHOWN_MS = 10_000;

export function listenToDebrief(): void {
  const button = byId('debrief');
  button.onclick = async () => {
    if (button.getAttribute('aria-disabled') === 'true') return;
    button.setAttribute('aria-disabled', 'true');
    sayTrouble("Reading everyone's history for the debrief. A full room takes some seconds.");
    const page = await ask(areNamesHidden() ? 'debrief/unnamed' : 'debrief', sayTrouble);
    button.setAttribute('aria-disabled', 'false');
    if (page === undefined) return;
    sayTrouble(SAVED);
    setTimeout(() => byId('trouble').textContent === SAVED && sayTrouble(''), SHOWN_MS);
    download('debrief.html', page, 'text/html');
  };
}
