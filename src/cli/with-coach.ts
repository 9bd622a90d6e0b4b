import { Coach } from '../coach/coach';
import { KataRunner } from '../kata/kata-runner';
import type { FindMutants } from '../runner/mutants';
import { KataError } from '../common/errors';
import { isLarge } from '../runner/part';
import { linkWorkbook } from '../workspace/node/link-workbook';
import { chooseWorkspace, type ChosenWorkspace } from './choose-workspace';
import { reportRoom } from './report-room';
import type { Options } from './options';
import { withRunner } from './with-runner';

/** Gives a practice command the coach of its workspace. */
export async function withCoach<T>(
  options: Options & { spare?: boolean },
  work: (coach: Coach, findMutants: FindMutants) => Promise<T>,
  { workspace, kata }: ChosenWorkspace = chooseWorkspace(options),
): Promise<T> {
  linkWorkbook(workspace.dir);
  const result = await withRunner(async (runner) => {
    const forKata = new KataRunner(runner, kata, options.timeout);
    const findMutants: FindMutants = async (project, green, more) => {
      const { mutate } = await import('../runner/mutation/mutate.js');
      const { findCodeChanges: findChanges } = await import('../runner/node/measure/stryker.js');
      const { chooseLines } = await import('./mutated-lines.js');
      const target = green.part?.target;
      if (!target && isLarge(project))
        throw new KataError(
          'this project is too large to mutate whole.',
          'Run `kata mutate FILE`, or `kata mutate --since main`.',
        );
      return mutate(runner, forKata.withPackages(project), green, {
        lines: chooseLines(project, target),
        ...forKata.options,
        ...more,
        findChanges,
      });
    };
    try {
      return await work(new Coach({ workspace, kata, runner: forKata }), findMutants);
    } finally {
      workspace.takeRepairs().forEach((repair) => process.stderr.write(`kata: ${repair}\n`));
    }
  }, options);
  await reportRoom(options, { workspace, kata });
  return result;
}
