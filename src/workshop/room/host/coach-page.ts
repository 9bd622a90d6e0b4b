import type { Kata } from '../../../core/kata/kata';
import { twoDigits } from '../../../core/text';
import { html, type Html } from '../../../html/html';
import { page } from '../../../html/page';

const HEADINGS = [
  'Pair',
  'Step',
  'Phase',
  'Light',
  'Since green',
  'Silent for',
  'Lights and advice',
];

/** The frame of the coach's page. src/browser/room fills it from the stream. */
export function coachPage(katas: Kata[]): string {
  return page({
    title: 'The room',
    styles: ['/assets/base.css', '/assets/room.css'],
    scripts: ['/assets/room.js'],
    bodyClass: 'room',
    header: html`<a href="/book/" target="_blank">The book</a>
<label><input type="checkbox" id="hide-names" autocomplete="off"> Hide names</label>`,
    main: html`<h1>The room</h1>
<p id="trouble" role="alert"></p>
<p id="invitation" hidden>To join: <code>npx kata join <span id="join"></span> --name "YOUR NAMES"</code></p>
<div class="controls">${callForm(katas)}${timerForm()}</div>
<table>
<caption id="summary"></caption>
<thead><tr>${HEADINGS.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
<tbody id="pairs"></tbody>
</table>`,
    after: codeDialog(),
  });
}

function callForm(katas: Kata[]): Html {
  const groups = katas.map(({ name, steps }) => {
    const options = steps.map(
      ({ number, title }) =>
        html`<option value="${number}" data-kata="${name}">${twoDigits(number)} ${title}</option>`,
    );
    return html`<optgroup label="${name}">${options}</optgroup>`;
  });
  return html`<form id="call">
<label>Step <select id="step">${groups}</select></label>
<button>Call everyone</button>
<button type="button" id="withdraw" hidden>Withdraw</button>
<p id="offer" role="status"></p>
</form>`;
}

function timerForm(): Html {
  return html`<form id="timer">
<label>Minutes a turn <input id="minutes" type="number" min="0.5" max="60" step="0.5" value="5" required></label>
<button>Start the timer</button>
<button type="button" id="stop" hidden>Stop</button>
<p id="countdown" role="timer"></p>
</form>`;
}

function codeDialog(): Html {
  return html`<dialog id="code" aria-labelledby="code-name">
<div class="bar">
<h2 id="code-name"></h2>
<span id="position" role="status"></span>
<button id="earlier">Earlier</button>
<button id="later">Later</button>
<button id="close" autofocus>Close</button>
</div>
<div id="snapshot"></div>
</dialog>`;
}
