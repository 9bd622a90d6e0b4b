// ping-pong: whoever writes a right test that fails hands the keyboard on. The next makes it pass.
import type { Progress } from '../../workspace/progress';
import { isUnder } from '../../workspace/constraints';
import { nextTurn } from '../../workspace/turns';
import type { Light } from '../../runner/verdict';
import type { Action } from '../instruction';

/** It passes once for each red, however many slips come before the green. */
export function passAtRightRed(progress: Progress, action: Action, light: Light): Progress {
  const { turns } = progress;
  if (light === 'green')
    return turns?.hasPassed ? { ...progress, turns: { ...turns, hasPassed: undefined } } : progress;
  if (!isUnder('ping-pong', progress) || action !== 'make-pass' || turns?.hasPassed)
    return progress;
  return { ...progress, turns: { ...turns, ...nextTurn(turns), hasPassed: true } };
}
