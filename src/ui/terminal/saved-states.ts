import type { SavedState } from '../../workspace/moves/saved-states';
import { twoDigits } from '../../common/text';
import { asTyped, columns, paint, plain } from './output';

const HOW =
  '`kata undo --to N` restores a state. Add --diff to look first, or --file FILE for one file.';

export function describeSavedStates(states: SavedState[]): string[] {
  const heading = ['State', 'Time', 'Step', 'Light', 'Cause'].map(paint.dim);
  const rows = states.map(({ number, time, step, light, cause }) => [
    String(number),
    new Date(time * 1000).toLocaleString(undefined, { dateStyle: 'short', timeStyle: 'medium' }),
    step === null ? '' : twoDigits(step),
    light ?? 'not run',
    plain(cause),
  ]);
  return [...columns([heading, ...rows]), '', asTyped(HOW)];
}
