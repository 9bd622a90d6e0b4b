import { relative, resolve } from 'node:path';
import type { Coach } from '../../coach/coach';
import { KataError } from '../../common/errors';
import { isInside, withSlashes } from '../../node/disk';
import { chooseWorkspace } from '../choose-workspace';
import type { Options } from '../options';
import { type ExitCode, report } from '../../ui/terminal/output';
import { describeDiff } from '../../ui/terminal/diff';
import { reportOutcome } from '../../ui/terminal/report';
import { describeSavedStates } from '../../ui/terminal/saved-states';
import { withCoach } from '../with-coach';

interface UndoOptions extends Options {
  list?: boolean;
  to?: number;
  file?: string;
  diff?: boolean;
}

export function run(options: UndoOptions): Promise<ExitCode> {
  const { list, to, file, diff } = options;
  if (to === undefined && (file !== undefined || diff)) {
    throw new KataError(
      `${diff ? '--diff' : '--file'} needs --to, with the number of a saved state.`,
      'Run `kata undo --list` to see them.',
    );
  }
  const chosen = chooseWorkspace(options);
  const path = file === undefined ? undefined : pathIn(chosen.workspace.dir, file);
  const work = async (coach: Coach): Promise<ExitCode> => {
    if (list) return listStates(options, coach);
    if (to === undefined) return reportOutcome(options, coach, await coach.undo());
    if (diff) return showDiff(options, coach, to, path);
    return reportOutcome(options, coach, await coach.restore(to, path));
  };
  return withCoach(options, work, chosen);
}

async function listStates(options: Options, coach: Coach): Promise<ExitCode> {
  const states = await coach.savedStates();
  const saves = states.map((state) => ({ ...state, commit: undefined }));
  report(options, { saves }, () => describeSavedStates(states));
  return 0;
}

async function showDiff(
  options: Options,
  coach: Coach,
  number: number,
  path?: string,
): Promise<ExitCode> {
  const files = await coach.previewRestore(number, path);
  report(options, { files }, () => [
    `Restoring state ${number} would remove the lines marked -, and add those marked +.`,
    '',
    ...describeDiff(files),
  ]);
  return 0;
}

/** A file may be named from where the learner stands, or from the top of the workspace. */
function pathIn(dir: string, typed: string): string {
  const file = isInside(dir, resolve(typed)) ? resolve(typed) : resolve(dir, typed);
  return withSlashes(relative(dir, file)) || '.';
}
