import { Coach } from '../core/coach/coach';
import { KataRunner } from '../core/kata/kata-runner';
import { linkPackages } from '../node/workspace/create';
import { chooseWorkspace, type Chosen } from './choose-workspace';
import { reportRoom } from './joined';
import type { Options } from './options';
import { withRunner } from './with-runner';

/** Gives a practice command the coach of its workspace. */
export async function withCoach<T>(
  options: Options & { spare?: boolean },
  work: (coach: Coach) => Promise<T>,
  { workspace, kata }: Chosen = chooseWorkspace(options),
): Promise<T> {
  linkPackages(workspace.dir);
  const result = await withRunner(async (runner) => {
    try {
      return await work(
        new Coach({ workspace, kata, runner: new KataRunner(runner, kata, options.timeout) }),
      );
    } finally {
      workspace.repairs.splice(0).forEach((repair) => process.stderr.write(`kata: ${repair}\n`));
    }
  }, options);
  await reportRoom(options, { workspace, kata });
  return result;
}
