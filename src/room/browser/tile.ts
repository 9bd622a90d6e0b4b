import type { Card } from '../stream';
import { formatMinutes, secondsBetween } from '../timer';
import { twoDigits } from '../../common/text';
import type { Light } from '../../runner/verdict';
import { element, setText } from '../../browser/dom';
import { shownName } from './names';
import { isStuck, waitingSince } from './need';

const LIGHTS_THAT_FIT = 9;

/** One pair on the teacher's page. It is the same size whatever it says. */
export class Tile {
  private readonly name = element('span', 'name');
  private readonly hand = element('span', 'hand', 'Hand');
  private readonly light = element('b', 'word');
  private readonly step = element('span', 'step');
  private readonly wait = element('span', 'wait');
  private readonly due = element('span', 'due');
  private readonly strip = element('span', 'strip');
  private readonly button = element(
    'button',
    '',
    element('span', 'row', this.name, ' ', this.hand),
    element('span', 'row', this.light, ' ', this.step),
    this.due,
    element('span', 'row', this.strip, this.wait),
  );
  readonly node: HTMLLIElement = element('li', '', this.button);
  private card?: Card;

  constructor(open: (card: Card) => void) {
    this.button.onclick = () => this.card && open(this.card);
    this.strip.setAttribute('role', 'img');
  }

  draw(card: Card, roomKata: string, now: number): void {
    const light = card.lights.at(-1);
    const isHere = card.kata === roomKata;
    if (card !== this.card) this.drawLights(card.lights);
    this.card = card;
    setText(this.name, shownName(card));
    setText(this.light, light ?? 'new');
    setText(this.step, stepOf(card));
    setText(this.wait, formatMinutes(secondsBetween(waitingSince(card), now)));
    setText(this.due, isHere || card.kata === null ? card.due : `${card.kata}: ${card.due}`);
    this.hand.hidden = card.handSince === null;
    this.name.title = shownName(card);
    this.due.title = [this.due.textContent, ...card.advice].join('\n');
    this.wait.title = card.notGreenSince === null ? 'Since the last run' : 'Without green';
    this.button.className = `tile tile-${light ?? 'new'}${isStuck(card, now) ? ' stuck' : ''}`;
    this.button.classList.toggle('has-hand', card.handSince !== null);
  }

  private drawLights(all: Light[]): void {
    const lights = all.slice(-LIGHTS_THAT_FIT);
    this.strip.setAttribute('aria-label', `Lights: ${lights.join(', ') || 'none yet'}`);
    this.strip.replaceChildren(...lights.map((light) => element('span', `dot-${light}`)));
  }
}

export function stepOf({ kata, step }: Card): string {
  if (step === null) return kata === null ? 'free' : 'open';
  return `step ${twoDigits(step)}`;
}
