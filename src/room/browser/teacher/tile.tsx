import type { JSX } from 'preact';
import type { Light } from '../../../runner/verdict';
import type { Card } from '../../stream';
import { formatMinutes } from '../../../common/text';
import { secondsBetween } from '../../timer';
import { shownName } from '../names';
import { openSeat } from '../seat-dialog/seat-dialog';
import { stepOf } from '../step-of';
import { roomKata } from '../store';
import { isStuck, waitingSince } from './need';

const LIGHTS_THAT_FIT = 9;
const LONGEST_IN_LARGE_TYPE = 12;

/** One pair on the teacher's page. It is the same size whatever it says. */
export function Tile({ card, now }: { card: Card; now: number }): JSX.Element {
  const name = shownName(card);
  const light = card.lights.at(-1) ?? 'new';
  const hasHand = card.handSince !== null;
  const isElsewhere = card.kata !== null && card.kata !== roomKata.value;
  const due = isElsewhere ? `${card.kata}: ${card.due}` : card.due;
  const classes = ['tile', `tile-${light}`, isStuck(card, now) && 'stuck', hasHand && 'has-hand'];
  return (
    <button class={classes.filter(Boolean).join(' ')} onClick={() => openSeat(card.seat)}>
      <span class={name.length > LONGEST_IN_LARGE_TYPE ? 'name long' : 'name'} title={name}>
        {name}
      </span>{' '}
      <span class="row">
        <b class="word">{light}</b> <span class="step">{stepOf(card)}</span>
      </span>
      <span class="due" title={[due, ...card.advice].join('\n')}>
        {hasHand && <span class="hand">Hand</span>} {due}
      </span>
      <span class="row">
        <Strip lights={card.lights.slice(-LIGHTS_THAT_FIT)} />
        <span
          class="wait"
          title={card.notGreenSince === null ? 'Since the last run' : 'Without green'}
        >
          {formatMinutes(secondsBetween(waitingSince(card), now))}
        </span>
      </span>
    </button>
  );
}

function Strip({ lights }: { lights: Light[] }): JSX.Element {
  return (
    <span class="strip" role="img" aria-label={`Lights: ${lights.join(', ') || 'none yet'}`}>
      {lights.map((light) => (
        <span class={`dot-${light}`} />
      ))}
    </span>
  );
}
