import type { Options } from '../options';
import type { ExitCode } from '../../ui/terminal/output';
import { reportOutcome } from '../../ui/terminal/report';
import { withCoach } from '../with-coach';

export function run(options: Options): Promise<ExitCode> {
  return withCoach(options, async (coach) => reportOutcome(options, coach, await coach.revert()));
}
