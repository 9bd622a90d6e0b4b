import type { Options } from '../options';
import type { ExitCode } from '../print/output';
import { reportOutcome } from '../print/report';
import { withCoach } from '../with-coach';

export function run(options: Options): Promise<ExitCode> {
  return withCoach(options, async (coach) => reportOutcome(options, coach, await coach.revert()));
}
