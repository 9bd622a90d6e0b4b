// What the room has to say: the seat and the timer at the top, and the teacher's calls below the task.
import { signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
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

const LABELS: CallLabels = {
  goTo: () => 'Go there',
  switchTo: () => 'Follow it',
  takeUp: () => 'Take it up if you like',
};

/** The offers that the pair has turned down, by their words. */
const declined = signal<string[]>([]);

export function Seat(): JSX.Element {
  const { seat } = useApp();
  const status = seat.status.value;
  const { timer, hand, name } = (!status?.hasLostSeat && status) || {};
  return (
    <div class="tools seat">
      <span id="timer" role="timer">
        {timer && describeTimer(timer, Date.now())}
      </span>
      <span id="seat" class={hand ? 'light-amber' : ''}>
        {name}
        {name && (
          <button onClick={() => seat.setHand(!hand)}>
            {hand ? 'Lower your hand' : 'Raise your hand'}
          </button>
        )}
      </span>
    </div>
  );
}

export function RoomNotes(): JSX.Element {
  const { seat, practice } = useApp();
  const status = seat.status.value ?? {};
  const { timer, trouble, hasLostSeat, constraint } = status;
  const call = describeCall(status, practice.kata?.name, LABELS);
  const isOffered = constraint && !practice.report.value.constraints.includes(constraint);
  return (
    <div id="room" aria-live="polite">
      {timer && turnAt(timer, Date.now()).isSwap && (
        <Note text={describeTimer(timer, Date.now())} />
      )}
      {call && (
        <Offer text={call}>
          <AnswerCall status={status} />
        </Offer>
      )}
      {isOffered && (
        <Offer text={describeConstraint(constraint, LABELS)}>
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

function Offer({ text, children }: NoteProps): JSX.Element | null {
  if (declined.value.includes(text)) return null;
  return (
    <Note text={text}>
      <div class="choices">
        {children}
        <button onClick={() => (declined.value = [...declined.value, text])}>Not now</button>
      </div>
    </Note>
  );
}

function Note({ text, children }: NoteProps): JSX.Element {
  return (
    <div class="note note-amber">
      <p>{text}</p>
      {children}
    </div>
  );
}
