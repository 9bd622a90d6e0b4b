// One run, which opens to its failure and its change.
import { shorten } from '../../runner/failure';
import type { FileDiff } from '../../common/diff';
import { duration } from '../rhythm';
import { describeMove, linesChanged, type Run } from '../run';
import { lacksReason, NO_REASON } from '../why';
import { count } from '../../common/text';
import { lineView, listing } from '../../html/code';
import { diffView } from '../../html/diff';
import { failureView } from '../../html/failure';
import { type Content, type Html, html } from '../../html/html';
import { lightView } from '../../html/light';

export interface RunPlace {
  /** What the id starts with, and the run's number. */
  ids: string;
  number: number;
  /** Since its sitting began. */
  seconds: number;
  /** For a page with thousands of runs: no colours in the code, and long things cut short. */
  isBrief?: boolean;
}

const BRIEF = { lines: 40, lineLength: 160, failure: 600 };
const MOST = { failure: 4000, trouble: 160 };

/** The id is inside the fold, because a browser opens the folds around a link's target. */
export function runView(run: Run, { ids, number, seconds, isBrief }: RunPlace): Html {
  const { light, subject, commit, trouble, failure, predicted, advice = [] } = run;
  const facts = [
    `at ${duration(seconds)}`,
    !run.isRestart && count(linesChanged(run), 'line'),
    describeMove(run),
    predicted && `predicted ${predicted}`,
    !isBrief && commit.slice(0, 7),
  ];
  const why = trouble && !isBrief && html`<span class="why">${cut(trouble, MOST.trouble)}</span>`;
  const inside = [
    failure && failureView(shorten(failure, isBrief ? BRIEF.failure : MOST.failure)),
    !failure && trouble && html`<p>${cut(trouble, MOST.failure)}</p>`,
    lacksReason(run) && html`<p class="quiet">${NO_REASON}</p>`,
    changeView(run, isBrief),
    !isBrief && advice.map(({ message }) => html`<p class="quiet">Advice: ${message}</p>`),
  ];
  return html`<details class="run"><summary>${number}. ${lightView(light)} ${subject} <small>${facts.filter(Boolean).join(', ')}</small>${why}</summary><div id="${ids}${number}">${inside}</div></details>\n`;
}

function changeView({ changes, isRestart }: Run, isBrief = false): Content {
  if (isRestart) return html`<p class="quiet">These files were put in place, not typed.</p>`;
  if (!isBrief || changes.length === 0) return diffView(changes);
  const shown = changes.slice(0, BRIEF.lines);
  const each = Math.floor(BRIEF.lines / shown.length);
  const more = changes.length - shown.length;
  return [
    shown.map((change) => briefDiffView(change, each)),
    more > 0 && html`<p class="quiet">And ${count(more, 'more file')}.</p>`,
  ];
}

function briefDiffView({ file, lines }: FileDiff, most: number): Html {
  const rows = lines.slice(0, most).map((line) => {
    if (line.startsWith('@@')) return lineView(line.slice(3));
    const tag = line[0] === '+' ? 'ins' : line[0] === '-' ? 'del' : 'span';
    return lineView(cut(line.slice(1), BRIEF.lineLength), tag);
  });
  const more =
    lines.length > most ? [lineView(`… ${count(lines.length - most, 'more line')}`)] : [];
  return listing(file, [...rows, ...more], 'diff');
}

function cut(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}
