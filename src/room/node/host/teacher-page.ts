// The frames of the teacher's two pages. src/room/browser fills them from the stream.
import { MEANINGS } from '../../../workspace/constraints';
import type { Kata } from '../../../kata/kata';
import { roomLimits } from '../../protocol';
import { twoDigits } from '../../../common/text';
import { html, type Html } from '../../../html/html';
import { page } from '../../../html/page';

/** `top` is the way to the room's top. */
export function teacherPage(top: string, katas: Kata[]): string {
  return page({
    ...assets(top, 'room.css'),
    title: 'The room',
    bodyClass: 'room',
    header: html`<h1>The room</h1>
<span id="invitation">Join at <b id="join"></b></span>
<span id="countdown" role="timer"></span>
<a id="projector" href="${top}projector" target="projector">Projector</a>
<a id="book" href="${top}book/" target="_blank">The book</a>
<button id="debrief">Debrief</button>
<label><input type="checkbox" id="hide-names" autocomplete="off"> Hide names</label>`,
    main: html`<div class="controls">${kataChoice(katas)}${callForm(katas)}${constraintChoice()}${timerForm()}</div>
<div class="standing">
<p><span id="summary"></span> <b id="offer" role="status"></b></p>
<p id="need"></p>
<p id="common"></p>
</div>
<ul id="pairs" aria-label="Pairs"></ul>
<p id="trouble" role="alert"></p>`,
    after: seatDialog(),
  });
}

export function projectorPage(top: string): string {
  return page({
    ...assets(top, 'room-join.css'),
    title: 'Projector',
    bodyClass: 'projector',
    main: html`<section id="welcome">
<h1>Join at</h1>
<p id="join"></p>
<img id="qr" alt="The same address, as a QR code" hidden>
<p id="joined"></p>
<p id="offer"></p>
<p id="countdown" role="timer"></p>
</section>
<section id="run" hidden><div class="bar"><h1>From the room</h1><a href="#">Back to the address</a></div><div id="snapshot"></div></section>
<p id="trouble" role="alert"></p>`,
  });
}

function assets(top: string, own: string): { styles: string[]; scripts: string[] } {
  const styles = ['base.css', 'room-code.css', own].map((name) => `${top}assets/${name}`);
  return { styles, scripts: [`${top}assets/browser-check.js`, `${top}assets/room.js`] };
}

function kataChoice(katas: Kata[]): Html {
  const options = katas.map(({ name }) => html`<option>${name}</option>`);
  return html`<label>Kata <select id="kata">${options}</select></label>`;
}

function callForm(katas: Kata[]): Html {
  const groups = katas.map(({ name, steps }) => {
    const options = steps.map(
      ({ number, title }) =>
        html`<option value="${name} ${number}">${twoDigits(number)} ${title}</option>`,
    );
    return steps.length > 0 && html`<optgroup label="${name}">${options}</optgroup>`;
  });
  return html`<form id="call">
<label>Step <select id="step" required>${groups}</select></label>
<button>Call everyone</button>
<button type="button" id="withdraw" disabled>Withdraw</button>
</form>`;
}

function constraintChoice(): Html {
  const options = Object.entries(MEANINGS).map(
    ([name, words]) => html`<option value="${name}">${name}: ${words}</option>`,
  );
  return html`<label>Constraint <select id="constraint"><option value="">none</option>${options}</select></label>`;
}

function timerForm(): Html {
  return html`<form id="timer">
<label>Minutes <input id="minutes" type="number" min="0.5" max="60" step="0.5" value="5" required></label>
<button>Start the timer</button>
<button type="button" id="stop" disabled>Stop</button>
</form>`;
}

function seatDialog(): Html {
  return html`<dialog id="code" aria-labelledby="code-name">
<div class="bars">
<div class="bar">
<h2 id="code-name"></h2>
<span id="now" class="quiet"></span>
<button id="lower">Lower the hand</button>
<button id="rename">Rename</button>
<button id="remove">Remove</button>
<button id="close" autofocus>Close</button>
</div>
<form id="renaming" class="bar" hidden>
<label>New name <input id="new-name" maxlength="${roomLimits.nameLength}" autocomplete="off" required></label>
<button>Save</button>
</form>
<form id="removing" class="bar" hidden>
<span>They keep their work, and can join again. What they sent stays in the log.</span>
<button>Remove this seat</button>
</form>
<p id="seat-trouble" role="alert"></p>
<div class="bar">
<button id="earlier">Earlier</button>
<button id="later">Later</button>
<span id="position" role="status"></span>
<div id="runs" role="group" aria-label="Lights"></div>
<a id="project" target="projector">Put on the projector</a>
</div>
</div>
<div id="snapshot"></div>
</dialog>`;
}
