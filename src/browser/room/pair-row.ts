import type { Card } from '../../core/room/stream';
import { clock, secondsBetween } from '../../core/room/timer';
import { twoDigits } from '../../core/text';
import type { Light } from '../../core/verdict';
import { element, setText } from '../dom';
import { nameOf } from './names';
import { isStuck } from './need';

/** One pair's row in the table. */
export class PairRow {
  readonly node = element('tr');
  private readonly name = element('button', 'name');
  /** In the order of the table's columns. */
  private readonly cells = {
    step: element('td'),
    phase: element('td'),
    light: element('td'),
    sinceGreen: element('td'),
    silence: element('td'),
    lights: element('td'),
  };

  constructor(public card: Card) {
    const heading = element('th', '', this.name);
    heading.scope = 'row';
    this.node.append(heading, ...Object.values(this.cells));
  }

  /** Draws what changes only with a new card. */
  take(card: Card): void {
    this.card = card;
    const { step, phase, light, lights } = this.cells;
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
  }

  /** Draws what changes between cards: the clocks, and a name that may be hidden. */
  draw(now: number): void {
    const { card, cells } = this;
    const since = (then: number): string => clock(secondsBetween(then, now));
    setText(this.name, nameOf(card));
    setText(cells.sinceGreen, card.notGreenSince === null ? '–' : since(card.notGreenSince));
    setText(cells.silence, since(card.heardAt));
    this.node.classList.toggle('stuck', isStuck(card, now));
  }
}

function strip(lights: Light[]): HTMLElement {
  const letters = lights.map((light) =>
    element('span', `light-${light}`, light.charAt(0).toUpperCase()),
  );
  const made = element('div', 'strip', ...letters);
  made.setAttribute('role', 'img');
  made.setAttribute('aria-label', `Lights: ${lights.join(', ') || 'none yet'}`);
  return made;
}
