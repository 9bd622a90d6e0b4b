// The table of pairs on the coach's page.
import { closeCode, openCode, refreshCode } from './room.code.js';
import { byId, clock, element, nameOf, setText, twoDigits } from './room.dom.js';

/** A pair that has been red, amber or silent for this long is marked. */
const STUCK_MS = 3 * 60_000;

/** Each seat's card, and its row in the table. */
const pairs = new Map();

export function takeAllCards(cards) {
  const seated = new Set(cards.map(({ seat }) => seat));
  [...pairs.keys()].filter((seat) => !seated.has(seat)).forEach(removePair);
  cards.forEach(takeCard);
}

export function takeCard(card) {
  const row = pairs.get(card.seat)?.row ?? newRow(card.seat);
  pairs.set(card.seat, { card, row });
  const [, step, phase, light, , , lights] = row.cells;
  const newest = card.lights.at(-1);
  step.replaceChildren(
    card.step === null ? 'free' : twoDigits(card.step),
    ' ',
    element('small', 'quiet', card.kata ?? ''),
  );
  phase.textContent = card.finished ? 'finished' : card.phase;
  light.replaceChildren(newest ? element('span', `light light-${newest}`, newest) : 'none yet');
  lights.replaceChildren(
    strip(card.lights),
    ...card.advice.map((message) => element('p', 'advice', message)),
  );
  refreshCode(card);
}

export function removePair(seat) {
  pairs.get(seat)?.row.remove();
  pairs.delete(seat);
  closeCode(seat);
}

export function drawPairs(now) {
  const neediestFirst = [...pairs.values()].sort(
    ({ card: a }, { card: b }) => isDone(a) - isDone(b) || waitingSince(a) - waitingSince(b),
  );
  for (const { card, row } of neediestFirst) {
    const [name, , , , sinceGreen, silence] = row.cells;
    setText(name.firstChild, nameOf(card));
    setText(sinceGreen, card.notGreenSince === null ? '–' : clock(now - card.notGreenSince));
    setText(silence, clock(now - card.heardAt));
    row.classList.toggle('stuck', !isDone(card) && now - waitingSince(card) > STUCK_MS);
  }
  arrange(neediestFirst.map(({ row }) => row));
  setText(
    byId('summary'),
    pairs.size === 0
      ? 'Nobody has joined yet.'
      : `${pairs.size} in the room, with those longest red, amber or silent first. Click one for its code.`,
  );
}

function newRow(seat) {
  const row = element('tr');
  const heading = element('th', '', element('button', 'name'));
  heading.scope = 'row';
  row.append(heading, ...Array.from({ length: 6 }, () => element('td')));
  row.onclick = () => openCode(pairs.get(seat).card);
  return row;
}

function strip(lights) {
  const letters = lights.map((light) => element('span', `light-${light}`, light[0].toUpperCase()));
  const made = element('div', 'strip', ...letters);
  made.setAttribute('role', 'img');
  made.setAttribute('aria-label', `Lights: ${lights.join(', ') || 'none yet'}`);
  return made;
}

function isDone({ finished, notGreenSince }) {
  return finished && notGreenSince === null;
}

function waitingSince({ notGreenSince, heardAt }) {
  return notGreenSince ?? heardAt;
}

/** Moves only the rows that are out of place, and gives back the focus that a move takes away. */
function arrange(rows) {
  const [body, focused] = [byId('pairs'), document.activeElement];
  rows.forEach((row, index) => {
    if (body.children[index] !== row) body.insertBefore(row, body.children[index] ?? null);
  });
  if (document.activeElement !== focused) focused.focus({ preventScroll: true });
}
