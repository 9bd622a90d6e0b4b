// What the room has to say: the seat and the timer at the top, and the teacher's calls above the task.
import { isUnder } from '../../../workspace/constraints';
import {
  type RoomStatus,
  describeCall,
  describeConstraint,
  describeTimer,
  LOST_SEAT,
  type CallLabels,
} from '../../../room/status';
import { turnAt } from '../../../room/timer';
import { buttonView } from '../../../html/button';
import { type Content, type Html, html } from '../../../html/html';
import { byId, setText } from '../../../browser/dom';
import type { App } from '../app';
import { fill } from './fill';

const LABELS: CallLabels = {
  goTo: () => 'Go there',
  switchTo: () => 'Follow it',
  takeUp: () => 'Take it up if you like',
};

/** The offers that the pair has turned down, by their words. */
const declined = new Set<string>();

export function decline(offer: string): void {
  declined.add(offer);
}

export function drawRoom(app: App): void {
  const { roomStatus } = app.seat;
  const { timer, hand, name } = (!roomStatus?.hasLostSeat && roomStatus) || {};
  const handLabel = hand ? 'Lower your hand' : 'Raise your hand';
  fill(byId('seat'), html`${name}${name && buttonView('hand', handLabel, hand ? '' : 'up')}`);
  byId('seat').classList.toggle('light-amber', hand === true);
  setText(byId('timer'), timer ? describeTimer(timer, Date.now()) : '');
  fill(byId('room'), html`${roomStatus && notesView(roomStatus, app)}`);
}

function notesView(roomStatus: RoomStatus, app: App): Html {
  const { offer, movedTo, timer, trouble, hasLostSeat, constraint } = roomStatus;
  const { kata, workspace } = app.practice;
  const call = describeCall(roomStatus, kata?.name, LABELS);
  const place = `../${encodeURIComponent(offer?.kata ?? movedTo ?? '')}/practise.html`;
  const way =
    offer?.kata === app.kata.name
      ? buttonView('answerCall', `Go to step ${offer.step}`, offer.step)
      : html`<a href="${place}${offer ? `#step=${offer.step}` : '#mode=steps'}">Open ${offer?.kata ?? movedTo}</a>`;
  const isOffered = constraint && !isUnder(constraint, workspace.state.progress);
  return html`${[
    timer && turnAt(timer, Date.now()).isSwap && noteView(describeTimer(timer, Date.now())),
    call && offerView(call, way),
    isOffered &&
      offerView(
        describeConstraint(constraint, LABELS),
        buttonView('constrain', `Take up ${constraint}`, constraint),
      ),
    trouble && noteView(trouble),
    hasLostSeat &&
      noteView(
        `${LOST_SEAT} To come back, open the room's address again.`,
        buttonView('leave', 'Practise alone'),
      ),
  ]}`;
}

function offerView(text: string, way: Html): Html | false {
  const choices = html`<div class="choices">${way}${buttonView('decline', 'Not now', text)}</div>`;
  return !declined.has(text) && noteView(text, choices);
}

function noteView(text: string, action?: Content): Html {
  return html`<div class="note note-amber"><p>${text}</p>${action}</div>`;
}
