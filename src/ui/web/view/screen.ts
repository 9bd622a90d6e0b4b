// Draws a practice. A part that is as it was is not touched, so this can follow every event.
import type { WatchState } from '../../../coach/watch/state';
import { html } from '../../../html/html';
import { byId, setText } from '../../../browser/dom';
import { WorkerError } from '../../../runner/browser/worker-error';
import type { Practice } from '../practice';
import { constraintsLabel, predictionView } from './constraints';
import { openDialog } from './dialog';
import { fill } from './fill';
import { undoableMove } from './history';
import { lessonName, currentLessonView, pageView } from './pages';
import { resultView, statusView, stripView } from './result';
import { listsView, noticeView, stepsButtonView, taskView, titleOf } from './task';
import { errorView } from './words';

const NEEDS_STEPS = '#steps, #next';
const NEEDS_KATA = '#coach .bar, .lesson-top, #lesson, [data-do=compare]';

/** Past the end of any strip, so that its newest light is in view. */
const FAR = 100_000;

let shown: Pick<WatchState, 'page' | 'notice'> = {};

export function drawScreen(practice: Practice): void {
  const { report, loop, editors } = practice;
  const { project, check, page, isMoving = false } = loop.state;
  const unreached = check?.project === project ? check?.unreached : undefined;
  editors.draw(
    report.files,
    project && { project, verdict: report.verdict, failureIndex: report.failureIndex, unreached },
    isMoving,
  );
  drawResult(practice);
  drawCoach(practice);
  if (page && page !== shown.page) openDialog(pageView(page, report));
  shown = loop.state;
}

function drawCoach({ report, loop }: Practice): void {
  const { notice, report: checked, check } = loop.state;
  setText(byId('title'), titleOf(report));
  hide(NEEDS_STEPS, !report.moves.includes('next'));
  hide(NEEDS_KATA, !report.moves.includes('lesson'));
  hide('#statement', report.step !== null);
  setText(byId('lesson-name'), lessonName(report));
  fill(byId('steps'), stepsButtonView(report));
  byId('next').classList.toggle('primary', report.action === 'move-on');
  // Which task is due is known once the files have been checked.
  const isKnown = checked ?? check ?? report.lights.length > 0;
  const isNewTask = isKnown && fill(byId('task'), taskView(report));
  if (!isKnown && notice?.type === 'error') fill(byId('task'), html``);
  fill(byId('notice'), noticeView(notice, report.moves.includes('next')));
  fill(byId('lists'), listsView(report));
  const isNewLesson = fill(byId('lesson'), currentLessonView(report));
  const hasNews = notice !== shown.notice && byId('notice').hasChildNodes();
  if (isNewTask || isNewLesson || hasNews) scrollSoon('coach-scroll', { top: 0 });
}

function drawResult({ report, loop, editors, runs, workspace }: Practice): void {
  const { busy, isMoving, isRunAsked, isHeld, notice, project, secondsLeft } = loop.state;
  const isRunning = !isHeld && (isRunAsked || busy === 'running');
  const hasFailed = notice?.type === 'error' && (!project || notice.error instanceof WorkerError);
  const word = isHeld ? 'predict' : isRunning ? 'running' : hasFailed ? 'not run' : 'starting';
  const isLit = project && !isRunning && !isHeld && !hasFailed;
  fill(
    byId('light'),
    isLit ? statusView(report.verdict) : html`<span class="light">${word}</span>`,
  );
  const edited = editors.isEdited && !isHeld ? 'Edited since' : '';
  setText(byId('doing'), isRunning || busy === 'judging' ? '' : busy ? `${busy}…` : edited);
  byId('result').classList.toggle('is-edited', editors.isEdited);
  byId('result').setAttribute(
    'aria-busy',
    String(isRunning || isMoving || busy !== undefined || !(project || hasFailed)),
  );
  if (isHeld) askForPrediction();
  else if (hasFailed) fill(byId('findings'), errorView(notice.error));
  else if (project) fill(byId('findings'), resultView(report));
  const move = undoableMove(workspace);
  setText(byId('last-move'), move ? `Undo takes back ${move}` : '');
  setText(byId('constraints'), constraintsLabel(report, secondsLeft));
  if (fill(byId('strip'), stripView(runs))) scrollSoon('strip', { left: FAR });
}

function askForPrediction(): void {
  if (fill(byId('findings'), predictionView())) byId('findings').querySelector('button')!.focus();
}

/** To scroll now would make the browser lay the page out, while the coach is still at work. */
function scrollSoon(id: string, to: ScrollToOptions): void {
  requestAnimationFrame(() => byId(id).scrollTo(to));
}

function hide(selector: string, isHidden: boolean): void {
  document.querySelectorAll<HTMLElement>(selector).forEach((node) => (node.hidden = isHidden));
}
