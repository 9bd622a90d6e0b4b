import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { KataError } from '../../common/errors';
import { isWorkspace } from '../../workspace/node/workspace';
import { projectOf } from '../target';
import { isUnder, parseConstraints } from '../../workspace/constraints';
import { parsePeople, turnsOfMinutes } from '../../workspace/turns';
import type { Coach } from '../../coach/coach';
import { clock } from '../../node/clock';
import { isInside, shortPath, withSlashes } from '../../node/disk';
import { isAdopted } from '../../workspace/node/adopt';
import { tellOfNewerAttempt } from '../choose-workspace';
import { nameWorkspace } from '../name-workspace';
import { canAsk } from '../options';
import { asTyped, type ExitCode, plain, report } from '../../ui/terminal/output';
import { prepare, type PrepareOptions } from '../prepare';
import { renderMarkdown } from '../../ui/terminal/markdown';
import { describeReport } from '../../ui/terminal/report';
import { textWidth, wrap } from '../../ui/terminal/wrap';
import { watch, type WatchOptions } from '../watch/watch';
import { withCoach } from '../with-coach';

interface StartOptions extends PrepareOptions, WatchOptions {
  with?: string[];
  people?: string;
  swap?: number;
}

const WITHOUT_WATCH =
  'Edit, then run `kata check`. There are also `kata hint`, `kata show STEP` and `kata next`.';

const WITHOUT_STEPS = 'Edit, then run `kata check`.';
const WHEN_OPEN = `${WITHOUT_STEPS} There are also \`kata hint\` and \`kata show statement\`.`;

const NO_TERMINAL = 'The watch needs a terminal, and the input or output here is not one.';
const NO_CLOCK = 'The clock of baby-steps runs only in the watch.';
const NO_TIMER = 'The timer of the turns runs only in the watch.';
const IN_GIT_BASH =
  'In Git Bash, run `winpty npx.cmd kata start`, or use Windows Terminal or PowerShell.';

export async function run(given: StartOptions, typed?: string): Promise<ExitCode> {
  const part = typed === undefined ? undefined : findPart(typed, given);
  const options = { ...given, workspace: part?.workspace ?? given.workspace };
  const constraints = options.with && parseConstraints(options.with);
  const turns = {
    ...(options.people !== undefined && parsePeople(options.people)),
    ...(options.swap !== undefined && turnsOfMinutes(options.swap)),
  };
  const takeUpChoices = async (coach: Coach): Promise<void> => {
    if (constraints) await coach.constrain(constraints);
    if (part) await coach.chooseTarget(part.target);
    if (Object.keys(turns).length > 0) await coach.chooseTurns(turns);
  };
  const chosen = await prepare(options);
  tellOfNewerAttempt(options, chosen.workspace.dir);
  if (canAsk(options)) {
    return withCoach<ExitCode>(
      { ...options, spare: true },
      async (coach, findMutants) => {
        await takeUpChoices(coach);
        return watch({ coach, clock, findMutants }, chosen, options);
      },
      chosen,
    );
  }
  return withCoach<ExitCode>(
    options,
    async (coach) => {
      await takeUpChoices(coach);
      const check = await coach.check();
      const screen = coach.report(check);
      const next = screen.requirements ? WHEN_OPEN : chosen.kata ? WITHOUT_WATCH : WITHOUT_STEPS;
      const statement =
        screen.requirements && check.state.progress.lights.length === 0
          ? [...renderMarkdown(coach.lesson(check), textWidth()), '']
          : [];
      report(options, screen, () => [
        ...statement,
        ...describeReport(screen, check.project),
        '',
        ...wrap(whyNoWatch()),
        ...(isUnder('baby-steps', screen) ? [NO_CLOCK] : []),
        ...(screen.turn?.seconds ? [NO_TIMER] : []),
        ...wrap(asTyped(next) + plain(whereToRun(chosen.workspace.dir))),
      ]);
      return 0;
    },
    chosen,
  );
}

/** The part names its own workspace. It is counted from `--workspace` if it is not found from here. */
function findPart(
  typed: string,
  { workspace, adopt }: StartOptions,
): { workspace: string; target?: string } {
  const path = [typed, join(workspace ?? '.', typed)].find((it) => existsSync(it));
  if (!path)
    throw new KataError(
      `there is no file or folder "${typed}".`,
      'Check the path. To choose a kata, use --kata.',
    );
  const real = realpathSync.native(path);
  const dir =
    workspace === undefined
      ? projectOf(real, statSync(real).isDirectory())
      : realpathSync.native(workspace);
  if (!isInside(dir, real) || !(adopt || isWorkspace(dir)))
    throw new KataError(
      `${typed} is in no workspace${workspace ? ' that you named' : ''}.`,
      'To coach a project of your own, add --adopt.',
    );
  return { workspace: dir, target: withSlashes(relative(dir, real)) || undefined };
}

/** An adopted folder has no link to the workbook, so npx would look for `kata` in the registry. */
function whereToRun(dir: string): string {
  const flag = nameWorkspace(dir).join(' ');
  if (!flag) return '';
  return isAdopted(dir) ? ` Add ${flag} to each command.` : ` Run them in ${shortPath(dir)}.`;
}

/** Git Bash, which sets MSYSTEM, may give Node pipes though it looks like a terminal. */
function whyNoWatch(): string {
  return process.env.MSYSTEM ? `${NO_TERMINAL} ${IN_GIT_BASH}` : NO_TERMINAL;
}
