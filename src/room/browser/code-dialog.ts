// The dialog with one pair's runs. The host has escaped the markup that it sends.
import type { Card } from '../stream';
import type { Light } from '../../runner/verdict';
import { byId, element, setText } from '../../browser/dom';
import { ask } from './host';
import { shownName } from './names';
import { type Reading, runShown, turnPage, turnTo } from './reading';
import { listenToSeatActions, saySeatTrouble, showForm } from './seat-actions';
import { stepOf } from './tile';
import { roomTop } from './top';

const dialog = (): HTMLDialogElement => byId<HTMLDialogElement>('code');
let reading: Reading;
/** Counts the requests, since a later click may overtake an earlier one. */
let requests = 0;

export function listenToDialog(): void {
  byId('earlier').onclick = () => read(turnPage(reading, -1));
  byId('later').onclick = () => read(turnPage(reading, 1));
  byId('close').onclick = () => dialog().close();
  listenToSeatActions(() => reading.card);
}

export function openCode(card: Card): void {
  for (const id of ['snapshot', 'runs', 'position']) byId(id).replaceChildren();
  showForm();
  drawHeading(card);
  dialog().showModal();
  void read({ card });
}

/** Keeps an open dialog up to date, and closes it when its pair has gone. */
export function refreshCode(cards: Card[]): void {
  if (!dialog().open) return;
  const before = reading.card;
  const card = cards.find(({ seat }) => seat === before.seat);
  if (!card) return dialog().close();
  drawHeading(card);
  reading = { ...reading, card };
  if (card.snapshots !== before.snapshots || card.advice.join() !== before.advice.join())
    void read(reading);
}

function drawHeading(card: Card): void {
  setText(byId('code-name'), shownName(card));
  setText(byId('now'), `Now: ${stepOf(card)}. ${card.due}.`);
  byId<HTMLButtonElement>('lower').disabled = card.handSince === null;
}

async function read(asked: Reading): Promise<void> {
  reading = asked;
  const [request, { seat, snapshots }, shown] = [++requests, asked.card, runShown(asked)];
  const [markup, lights] = await Promise.all(
    [shown, 'lights'].map((part) => ask(`seats/${seat}/${part}`, saySeatTrouble)),
  );
  if (request !== requests || markup === undefined || lights === undefined) return;
  byId('position').textContent = `${shown} of ${snapshots}`;
  byId('earlier').setAttribute('aria-disabled', String(shown <= 1));
  byId('later').setAttribute('aria-disabled', String(shown >= snapshots));
  byId<HTMLAnchorElement>('project').href = new URL(`projector#run=${seat}/${shown}`, roomTop).href;
  byId('snapshot').innerHTML = markup;
  drawRuns(JSON.parse(lights), shown);
}

/** Buttons are only ever added, so none moves or loses the focus. */
function drawRuns(lights: (Light | null)[], shown: number): void {
  const runs = byId('runs');
  for (let run = runs.children.length + 1; run <= lights.length; run++) {
    const light = lights[run - 1];
    const button = element(
      'button',
      `light-${light ?? 'none'}`,
      light?.charAt(0).toUpperCase() ?? '·',
    );
    button.setAttribute('aria-label', `Run ${run}, ${light ?? 'no light'}`);
    button.onclick = () => read(turnTo(reading, run));
    runs.append(button);
  }
  [...runs.children].forEach((button, index) =>
    button.setAttribute('aria-current', String(index + 1 === shown)),
  );
  if (!runs.matches(':hover')) runs.children[shown - 1]?.scrollIntoView({ block: 'nearest' });
}
