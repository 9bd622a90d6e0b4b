// What the room has to say: the seat and the timer at the top, and the teacher's calls below the task.
import { signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import {
  type CallLabels,
  describeCall,
  describeConstraint,
  describeTimer,
  LOST_SEAT,
  type RoomStatus,
} from '../../../room/status';
import { turnAt } from '../../../room/timer';
import { useApp } from '../app';
import { openInvitation } from './dialogs/invite';

const LABELS: CallLabels = {
  goTo: () => 'Go there',
  switchTo: () => 'Follow it',
  takeUp: () => 'Take it up if you like',
};

const NO_BROWSER: CallLabels = {
  ...LABELS,
  switchTo: () => 'It cannot run in a browser. Sit with a pair that has a terminal',
};

/** The offers that the pair has turned down. A call that is made again is a new one. */
const declined = signal<string[]>([]);

export function Seat(): JSX.Element {
  const app = useApp();
  const { seat } = app;
  const { turn } = app.practice.report.value;
  const status = seat.status.value;
  const { timer, hand, name, seat: number } = (!status?.hasLostSeat && status) || {};
  return (
    <div class="tools seat">
      <span id="timer" role="timer">
        {timer && !turn?.seconds && describeTimer(timer, Date.now(), turn !== undefined)}
      </span>
      <span id="seat" class={hand ? 'light-amber' : ''}>
        {number && `Seat ${number}`}
        {name && <span class="seat-name">{number ? `: ${name}` : name}</span>}
        {name && (
          <button onClick={() => seat.setHand(!hand)}>
            {hand ? 'Lower your hand' : 'Raise your hand'}
          </button>
        )}
        {name && <button onClick={() => app.safely(() => openInvitation(app))}>Invite</button>}
      </span>
    </div>
  );
}

export function RoomNotes(): JSX.Element {
  const { seat, practice } = useApp();
  const status = seat.status.value ?? {};
  const { timer, trouble, hasLostSeat, constraint } = status;
  const call = describeCall(
    status,
    practice.kata?.name,
    status.needsTerminal ? NO_BROWSER : LABELS,
  );
  const isOffered = constraint && !practice.report.value.constraints.includes(constraint);
  return (
    <div id="room" aria-live="polite">
      {timer && !practice.report.value.turn && turnAt(timer, Date.now()).isSwap && (
        <Note text={describeTimer(timer, Date.now())} />
      )}
      {call && (
        <Offer id={`call ${status.calls}`} text={call}>
          {!status.needsTerminal && <AnswerCall status={status} />}
        </Offer>
      )}
      {isOffered && (
        <Offer id={constraint} text={describeConstraint(constraint, LABELS)}>
          <button onClick={() => practice.toggle(constraint)}>Take up {constraint}</button>
        </Offer>
      )}
      {trouble && <Note text={trouble} />}
      {hasLostSeat && (
        <Note text={`${LOST_SEAT} To come back, open the room's address again.`}>
          <button onClick={() => seat.leave()}>Practise alone</button>
        </Note>
      )}
    </div>
  );
}

function AnswerCall({ status: { offer, movedTo } }: { status: RoomStatus }): JSX.Element {
  const app = useApp();
  if (offer?.kata !== app.kata.name) {
    const kata = offer?.kata ?? movedTo ?? '';
    const hash = offer ? `#step=${offer.step}` : '#mode=steps';
    return <a href={`../${encodeURIComponent(kata)}/practise.html${hash}`}>Open {kata}</a>;
  }
  const go = async (): Promise<void> => {
    if (app.mode !== 'steps') await app.carryOn('steps');
    app.practice.send({ type: 'chose', step: String(offer.step) });
  };
  return <button onClick={() => app.safely(go)}>Go to step {offer.step}</button>;
}

interface NoteProps {
  text: string;
  children?: ComponentChildren;
}

function Offer({ id, text, children }: NoteProps & { id: string }): JSX.Element | null {
  if (declined.value.includes(id)) return null;
  return (
    <Note key={id} text={text}>
      <div class="choices">
        {children}
        <button onClick={() => (declined.value = [...declined.value, id])}>Not now</button>
      </div>
    </Note>
  );
}

function Note({ text, children }: NoteProps): JSX.Element {
  const note = useRef<HTMLDivElement>(null);
  // The pair may have scrolled far below it.
  useLayoutEffect(() => note.current!.closest('.scroll')!.scrollTo(0, 0), []);
  return (
    <div ref={note} class="note note-amber">
      <p>{text}</p>
      {children}
    </div>
  );
}
