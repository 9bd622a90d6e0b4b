// The other ways to practise, and the earlier attempts.
import { courseOf } from '../../../workspace/course';
import { stepLabel } from '../../../kata/kata';
import { buttonView } from '../../../html/button';
import { type Html, html } from '../../../html/html';
import type { App } from '../app';
import { type ModeName, modeOf, modesOf } from '../mode';
import type { AttemptRecord } from '../../../workspace/browser/format';
import type { DialogView } from './dialog';

const MODES: Record<ModeName, [label: string, about: string]> = {
  steps: ['Follow the steps', 'From step 01, with a lesson for each.'],
  open: ['Open practice', 'The statement and no steps: you choose the tests.'],
  free: ['Free practice', 'A problem of your own.'],
};

export function moreView(app: App): DialogView {
  return {
    title: 'More',
    isNarrow: true,
    body: html`<h3>Start a new attempt, and keep this one</h3>
<ul class="menu">
${modesOf(app.kata).map((mode) => choiceView('begin', ...MODES[mode], mode))}
${choiceView('pickZip', 'Open a ZIP', 'One that Download gave you, here or on another machine.')}
</ul>
<h3>Your attempts in this browser</h3>
<ul class="menu">${app.attempts.records.map((record) => attemptView(app, record))}</ul>
${app.seat.roomStatus && html`<h3>The room</h3><ul class="menu">${choiceView('leave', 'Leave the room', 'Nothing more is sent to the teacher.')}</ul>`}`,
  };
}

export function attemptName({ kata }: App, { number, state: { progress } }: AttemptRecord): string {
  const mode = modeOf(kata, progress);
  const place = mode === 'steps' ? stepLabel(courseOf(kata, progress).step) : `${mode} practice`;
  return `Attempt ${number}: ${place}${progress.finished ? ', finished' : ''}`;
}

function attemptView(app: App, record: AttemptRecord): Html {
  const { number, time } = record;
  const when = number === app.practice.number ? 'You are here.' : new Date(time).toLocaleString();
  return choiceView('take', attemptName(app, record), when, number);
}

function choiceView(
  action: string,
  label: string,
  about: string,
  argument?: string | number,
): Html {
  return html`<li>${buttonView(action, html`${label} <small>${about}</small>`, argument)}</li>`;
}
