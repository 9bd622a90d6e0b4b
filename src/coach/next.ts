// `next`: checks the work, and moves on if the step is done or is to be skipped.
import type { FileDiff } from '../common/diff';
import { type Step, stepLabel } from '../kata/kata';
import { passingOuterTests } from '../runner/outer';
import { firstTrouble } from '../runner/verdict';
import { type Check, checkWork, type CoachPorts } from './check';
import { isOpen, requireCourse } from '../workspace/course';
import { openRunContext } from './evidence/run-context';
import type { Advice } from './instruction';
import { uncheckedIn } from './modes/steps/step-done';
import { advance } from '../workspace/moves/moves';
import type { State } from '../workspace/progress';
import { keepIdleAdvice, withIdleAdvice } from './idle-advice';

export interface Answer {
  said: string[];
}

/** What came of a command that may move the learner, with the check that followed. */
export interface Outcome extends Answer {
  done: boolean;
  /** For `next`: what the step still lacks. */
  missing: string[];
  /** For `approve`: what it wrote. */
  approved?: FileDiff[];
  check: Check;
}

export async function next(ports: CoachPorts, state: State, isSkip: boolean): Promise<Outcome> {
  if (isOpen(ports.kata, state.progress)) return nextInOpenPractice(ports, state);
  const course = requireCourse(ports, state.progress);
  const { workspace } = ports;
  const first = await checkWork(ports, state);
  const advised = await withIdleAdvice(openRunContext(ports, first.project), first);
  const check = await keepIdleAdvice(workspace, first, advised);
  const missing = whatIsMissing(check);
  const unchecked =
    check.facts.verdict.light === 'green' ? uncheckedIn(course.step, check.facts) : [];
  if (missing.length > 0 && !isSkip) return { done: false, said: unchecked, missing, check };

  const move = await advance(workspace, check.state, course, missing.length > 0, ports.labels);
  // With the last check kept, the one that opens the step is no new light of the learner's.
  const opened = await checkWork(
    ports,
    { ...move.state, last: check.state.last },
    { earlier: check },
  );
  const checked = { ...opened.checked, advice: fromStep(course.step, check.checked.advice) };
  return {
    done: true,
    said: [...move.said, ...unchecked, ...(isSkip ? [] : goalsLeftOpen(course.step, check))],
    missing,
    check: { ...opened, checked, hasIdleAdvice: true, unreached: check.unreached },
  };
}

/** Open practice has nowhere to move on to, so it only says what is left. */
async function nextInOpenPractice(ports: CoachPorts, state: State): Promise<Outcome> {
  const check = await checkWork(ports, state);
  const missing = whatIsMissing(check);
  const done = missing.length === 0;
  return { done, said: done ? ['You have finished the kata.'] : [], missing, check };
}

function whatIsMissing({ facts: { verdict }, situation }: Check): string[] {
  const { instruction, mode } = situation;
  // A marked test counts for nothing, and may be the very one that seems to be lacking.
  const missing = passingOuterTests(verdict).length > 0 ? [] : (mode.missing?.(situation) ?? []);
  if (verdict.light === 'green')
    return instruction.action === 'mend-test' ? [instruction.text, ...missing] : missing;
  // What a step lacks is known only on green, but requirements are remembered.
  return [`Your tests are not green: ${firstTrouble(verdict)}`, ...(mode.step ? [] : missing)];
}

function goalsLeftOpen(step: Step, { checked }: Check): string[] {
  const open = checked.goals.filter(({ met }) => !met);
  return open.map(({ say }) => `You left a goal of ${stepLabel(step)} open: ${say}.`);
}

/** For advice that is shown once the learner has left its step. */
function fromStep(step: Step, advice: Advice[]): Advice[] {
  return advice.map(({ code, message }) => ({
    code,
    message: `From ${stepLabel(step)}: ${message}`,
  }));
}
