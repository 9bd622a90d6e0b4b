import type { WatchState } from '../../../coach/watch/state';
import { print } from '../output';
import {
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
import { describeRunner, headline } from '../verdict';
import { textWidth } from '../wrap';
import { describeKeys } from './keys';
import type { Display } from './screen';
import { ASK_FOR_LIGHT, describeNotice, describePage } from './words';

/** Lines are left whole, since a screen reader pauses at each break. */
const WIDTH = 10_000;

/** For screen readers: nothing is redrawn, and each part is said once, when it changes. */
export function openLineByLine(): Display {
  const said = new Map<string, unknown>();
  const say = (part: string, lines: string[], identity: unknown = lines.join('\n')): void => {
    if (said.get(part) !== identity && lines.length > 0) print(...lines);
    said.set(part, identity);
  };

  const draw = (state: WatchState): void => {
    const { report, project, notice, page, prompt, room, isHeld, secondsLeft } = state;
    say('notice', describeNotice(notice, textWidth() - 1), notice);
    if (page !== said.get('page')) say('page', describePage(state, textWidth() - 1), page);
    say(
      'prompt',
      prompt === undefined ? [] : ['Type a step and press Enter, or Escape to cancel.'],
    );
    for (const part of ['offer', 'timer', 'trouble'] as const) {
      say(part, room?.[part] ? labelled('Room', room[part], WIDTH) : []);
    }
    say('held', isHeld ? [ASK_FOR_LIGHT] : []);
    say('clock', describeClock(secondsLeft));
    if (!report || !project) return;
    say('keys', [`Keys: ${describeKeys(report).join('   ').replaceAll('   ', ', ')}.`]);
    say('step', [describeStep(report)]);
    say('runner', describeRunner(report.verdict));
    say('light', [headline(report.verdict), ...describeTrouble(report, project)], report.verdict);
    say('turn', describeDriver(report, WIDTH));
    say('task', describeTask(report, WIDTH));
    describeRequirements(report, WIDTH).forEach((line, index) =>
      say(`requirement ${index}`, [line]),
    );
    const constraints = describeConstraints(report, WIDTH);
    say(
      'with',
      constraints.length === 0 && said.get('with') ? ['No constraints.'] : constraints,
      report.constraints.join(),
    );
    say('list', describeTestList(report, WIDTH));
    say('advice', describeAdvice(report, WIDTH));
  };
  return { draw, measurePage: () => undefined };
}

/** A voice cannot count every second. */
function describeClock(secondsLeft?: number): string[] {
  if (secondsLeft === undefined) return [];
  const left = secondsLeft > 60 ? 'Two minutes' : secondsLeft > 20 ? 'One minute' : '20 seconds';
  return [`${left} to get to green.`];
}
