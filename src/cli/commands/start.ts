import { KataError } from '../../core/errors';
import { clock } from '../../node/clock';
import { shortPath } from '../../node/disk';
import { findKata } from '../../node/kata/catalogue';
import { ensureWorkspace, rememberKata } from '../../node/workspace/create';
import { kataOf } from '../../node/workspace/kata-of';
import { checkHolds, locateWorkspace } from '../../node/workspace/locate';
import type { Chosen } from '../choose-workspace';
import type { ExitCode, Options } from '../options';
import { asTyped, plain, report } from '../print/output';
import { describeReport } from '../print/report';
import { wrap } from '../print/wrap';
import { watch, type WatchOptions } from '../watch/watch';
import { withCoach } from '../with-coach';

interface StartOptions extends Options, WatchOptions {
  free?: boolean;
}

const WITHOUT_WATCH =
  'Edit, then run `kata check`. There are also `kata hint`, `kata show STEP` and `kata next`.';

const NO_TERMINAL = 'The watch needs a terminal, and the input or output here is not one.';
const IN_GIT_BASH =
  'In Git Bash, run `winpty npx.cmd kata start`, or use Windows Terminal or PowerShell.';

export async function run(options: StartOptions): Promise<ExitCode> {
  const chosen = await prepare(options);
  if (process.stdin.isTTY && process.stdout.isTTY && !options.json) {
    return withCoach<ExitCode>(
      { ...options, spare: true },
      (coach, findMutants) => watch({ coach, clock, findMutants }, chosen, options),
      chosen,
    );
  }
  return withCoach<ExitCode>(
    options,
    async (coach) => {
      const check = await coach.check();
      const standing = coach.report(check);
      const next = chosen.kata ? WITHOUT_WATCH : 'Edit, then run `kata check`.';
      const { dir } = chosen.workspace;
      const where =
        dir === locateWorkspace(undefined, undefined)
          ? ''
          : ` Run them in ${plain(shortPath(dir))}.`;
      report(options, standing, () => [
        ...describeReport(standing, check.project),
        '',
        ...wrap(whyNoWatch()),
        ...wrap(asTyped(next) + where),
      ]);
      return 0;
    },
    chosen,
  );
}

/** Git Bash, which sets MSYSTEM, may give Node pipes though it looks like a terminal. */
function whyNoWatch(): string {
  return process.env.MSYSTEM ? `${NO_TERMINAL} ${IN_GIT_BASH}` : NO_TERMINAL;
}

/** Makes the workspace, or finds it again. */
export async function prepare(options: StartOptions): Promise<Chosen> {
  if (options.free && options.kata !== undefined) {
    throw new KataError(
      '--free has no kata, so it cannot go with --kata.',
      'Leave one of them out.',
    );
  }
  const asked = options.kata === undefined ? undefined : findKata(options.kata);
  const subject = options.free ? null : asked?.name;
  const dir = locateWorkspace(options.workspace, subject);
  checkHolds(dir, subject);
  const workspace = await ensureWorkspace(dir, () =>
    options.free ? undefined : (asked ?? findKata()),
  );
  if (asked) await rememberKata(workspace, asked);
  return { workspace, kata: kataOf(workspace.peek()!, dir) };
}
