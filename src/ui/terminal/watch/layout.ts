// Lays the watch's state out on a screen of any size. It was made to fit 80 by 24.
import type { Report } from '../../../coach/report';
import type { Light } from '../../../runner/verdict';
import type { WatchState } from '../../../coach/watch/state';
import { paint, plain } from '../output';
import {
  countRequirements,
  describeAdvice,
  describeConstraints,
  describeDriver,
  describeRequirements,
  describeStep,
  describeTask,
  describeTestList,
  describeTrouble,
  labelled,
} from '../report';
import { describeRunner, headline, LIGHT_COLOURS } from '../verdict';
import { clip, wrap, wrapKeepingSpaces } from '../wrap';
import { describeKeys } from './keys';
import { ASK_FOR_LIGHT, describeNotice, describePage } from './words';

export function layOut(state: WatchState, width: number, height: number): string[] {
  const lines = state.page
    ? layOutPage(state, widthOfText(width), height)
    : layOutMain(state, widthOfText(width), height);
  return lines.slice(0, height).map((line) => clip(line, width));
}

export function widthOfText(screenWidth: number): number {
  return Math.min(screenWidth, 100) - 1;
}

/** The teacher's call stands in the last line, since a long lesson would hide it for minutes. */
function layOutPage(state: WatchState, width: number, height: number): string[] {
  const { top = 0, room } = state;
  const lines = describePage(state, width);
  const shown = lines.slice(top, top + height - 1);
  const place = top + shown.length < lines.length ? 'More below.' : 'The end.';
  const keys = room?.offer
    ? 'The teacher has an offer for you: q goes back to it.'
    : 'Space or ↓ ↑ scrolls, q goes back.';
  return [...padTo(shown, height - 1), paint.inverse(`${place} ${keys}`)];
}

function layOutMain(state: WatchState, width: number, height: number): string[] {
  const { report, project, busy, prompt, isHeld, secondsLeft } = state;
  const notice = describeNotice(state.notice, width);
  if (isHeld && !report) return [...wrap(ASK_FOR_LIGHT, width), '', ...notice];
  if (!report || !project)
    return notice.length > 0 ? [...notice, '', 'r runs again, q quits.'] : ['Running the tests…'];
  const head = [
    `${describeStep(report)}  ${progressBar(report)}`,
    ...describeDriver(report, width, state.turnSecondsLeft).map((line) => paint.inverse(line)),
    ...describeTask(report, width),
    describeRunner(report.verdict)[0] ?? '',
  ];
  const light = isHeld
    ? paint.inverse(ASK_FOR_LIGHT)
    : headline(report.verdict) + (busy ? paint.dim(`  ${busy}…`) : '');
  const keys =
    prompt === undefined
      ? describeKeys(report).flatMap((row) => wrap(row, width))
      : [`Go to step (Enter goes, Esc cancels): ${plain(prompt)}_`];
  const fromRoom = Object.values(state.room ?? {}).flatMap((text) => labelled('Room', text, width));
  // One line, which the screen's edge cuts. The details have all of it.
  const list = describeTestList(report, Infinity);
  const foot = [
    ...countRequirements(report),
    ...list,
    ...describeConstraints(report, width, secondsLeft),
    ...fromRoom.slice(0, 4),
    lightStrip(report.lights),
    ...keys,
  ];

  const room = height - head.length - 1 - foot.length;
  const trouble = describeTrouble(report, project).filter(
    (line) => !line.includes('expect(received)'),
  );
  // Nobody can approve a value whose end is cut off.
  const isWhole = report.moves.includes('approve');
  const wrapped = trouble.flatMap((line, index) => {
    if (index === 0) return wrap(line, width);
    return isWhole ? wrapKeepingSpaces(line, width) : [line];
  });
  const words = [...notice, ...describeAdvice(report, width)];
  const printed = report.verdict.output
    .trimEnd()
    .split('\n')
    .filter(Boolean)
    .slice(-3)
    .map((line) => paint.dim('Printed ') + plain(line));

  // The failure keeps its first lines, the coach's words come next, and printing gets what is left.
  const said = fit(words, room - 1 - Math.min(wrapped.length, 4));
  const failure = fitEnds(wrapped, room - (said.length > 0 ? said.length + 1 : 0));
  // What was said of the light before would be taken for a clue.
  const body = isHeld
    ? fit(['', ...notice], room)
    : [...failure, ...(said.length > 0 ? ['', ...said] : []), ...printed];
  const listed = fitRequirements(report, width, room - body.length - 1);
  // On a very small screen, the task gives way to the light and the keys.
  return [
    ...head.slice(0, Math.max(height - 1 - foot.length, 1)),
    light,
    ...padTo(body.slice(0, Math.max(room, 0)), room - listed.length),
    ...foot.toSpliced(1, 0, ...listed),
  ];
}

/** They get the room that is left, under their count. The first to give way are those that are done. */
function fitRequirements(report: Report, width: number, room: number): string[] {
  const { requirements: all = [] } = report;
  const urgent = ['untested', 'open', 'done']
    .flatMap((state) => all.filter((it) => it.state === state))
    .slice(0, Math.max(room, 0));
  const requirements = all.filter((it) => urgent.includes(it));
  return describeRequirements({ ...report, requirements }, width).slice(0, Math.max(room, 0));
}

function progressBar({ progress: { done, total } }: Report): string {
  return paint.green('■'.repeat(done)) + paint.dim('·'.repeat(total - done));
}

function lightStrip(lights: Light[]): string {
  const letters = lights.map((light) => LIGHT_COLOURS[light](light.charAt(0).toUpperCase()));
  return lights.length === 0 ? '' : paint.dim('Lights  ') + letters.join(' ');
}

function fit(lines: string[], room: number): string[] {
  if (lines.length <= room) return lines;
  return [...lines.slice(0, Math.max(room - 1, 0)), paint.dim('… press d for all of it')];
}

/** Cuts from the middle, because a failure ends with its place. */
function fitEnds(lines: string[], room: number): string[] {
  if (lines.length <= room) return lines;
  return room < 6
    ? lines.slice(0, Math.max(room, 0))
    : [...fit(lines.slice(0, -2), room - 2), ...lines.slice(-2)];
}

function padTo(lines: string[], height: number): string[] {
  return [...lines, ...Array<string>(Math.max(height - lines.length, 0)).fill('')];
}
