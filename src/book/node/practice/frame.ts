// The parts of the practice page that never change. Each button names its action in `data-do`.
import type { Kata } from '../../../kata/kata';
import { html, type Html } from '../../../html/html';
import { buttonView } from '../../../html/button';

const EXAMPLE = `it('says what it proves', () => {
  expect(1 + 1).toBe(2);
});`;

export function frameView(kata: Kata): Record<'header' | 'main' | 'after', Html> {
  return {
    header: html`<nav aria-label="Book"><a href="../index.html">TDD katas</a> / <a href="index.html">${kata.title}</a></nav>
<h1 id="title">Practise</h1>
<div class="tools"><span id="timer" role="timer"></span><span id="seat"></span>${buttonView('review', 'Review')}${buttonView('download', 'Download')}${buttonView('more', 'More')}</div>`,
    main: html`<div id="alarm" role="alert"></div>
<noscript><p>Practice in the browser needs JavaScript. <a href="index.html">The lessons</a> do not.</p></noscript>
${coachView()}
${paneView('tests', 'Tests', html`<p>Type your test here. A test looks like this:</p><pre>${EXAMPLE}</pre><p>Then press <b>Run</b>.</p>`)}
${paneView('source', 'Source', html`<p>The code goes here, once a failing test asks for it.</p>`)}
${resultView()}`,
    after: dialogsView(),
  };
}

function coachView(): Html {
  return html`<section id="coach" aria-label="Coach">
<div class="bar"><button type="button" data-do="steps" id="steps">Steps</button><button type="button" data-do="lesson" id="statement" hidden>Statement</button>${buttonView('hint', 'Hint')}<button type="button" data-do="next" id="next">Next</button></div>
<div id="coach-scroll" class="scroll" tabindex="0" role="group" aria-label="Task and lesson">
<div id="room" aria-live="polite"></div>
<div id="task" aria-live="polite"><p class="quiet">Starting…</p></div>
<div id="notice" aria-live="polite"></div>
<div id="lists"></div>
<div class="lesson-top"><h2 id="lesson-name">Lesson</h2>${buttonView('lesson', 'Read in full')}</div>
<div id="lesson" class="lesson"></div>
</div>
</section>`;
}

function paneView(side: string, name: string, whenEmpty: Html): Html {
  return html`<section id="${side}" class="pane" aria-label="${name}">
<div class="bar"><div id="${side}-tabs" class="tabs"></div><button type="button" data-do="files" data-with="${side}" aria-label="Files: add, rename or remove (${side})">Files</button></div>
<div class="editor"><div id="${side}-editor"></div><div class="when-empty">${whenEmpty}</div></div>
</section>`;
}

function resultView(): Html {
  return html`<section id="result" aria-label="Result">
<div class="bar">
<button type="button" data-do="run" class="primary" aria-keyshortcuts="Control+Enter Control+S Meta+Enter Meta+S">Run <kbd id="shortcut" aria-hidden="true">Ctrl ↵</kbd></button>
<div id="light" role="status" aria-label="Light"></div>
<span id="doing" class="quiet"></span>
<div id="strip" role="group" aria-label="History"></div>
</div>
<div id="findings" class="scroll" tabindex="0" role="group" aria-label="Failure and advice" aria-live="polite"></div>
<div class="tools">${[
    buttonView('revert', 'Back to green'),
    html`<button type="button" data-do="undo" aria-describedby="last-move">Undo</button>`,
    buttonView('history', 'History'),
    buttonView('details', 'Details'),
    buttonView('mutants', 'Mutants'),
    buttonView('compare', 'Compare with ours'),
    buttonView('constraints', 'Constraints'),
  ]}<span id="constraints" role="timer"></span><span id="last-move"></span></div>
</section>`;
}

function dialogsView(): Html {
  return html`<dialog id="dialog" aria-labelledby="dialog-title">
<div class="bar"><h2 id="dialog-title"></h2>${buttonView('close', 'Close')}</div>
<div id="dialog-body" class="scroll" tabindex="0"></div>
</dialog>
<dialog id="paused" aria-labelledby="paused-title">
<h2 id="paused-title">This kata is open in another tab</h2>
<p>Your work goes on there. This tab has paused, so that the two cannot overwrite each other.</p>
<p class="choices">${buttonView('reload', 'Carry on here')}${buttonView('download', "Download this tab's copy")}</p>
</dialog>
<input id="zip" type="file" accept=".zip,application/zip" aria-label="A ZIP to open" hidden>`;
}
