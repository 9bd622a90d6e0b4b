import type { ExitCode, Options } from '../options';
import { report } from '../print/output';
import { describeReport } from '../print/report';
import { withCoach } from '../with-coach';

export function run(options: Options): Promise<ExitCode> {
  return withCoach(options, async (coach) => {
    const check = await coach.survey(await coach.check());
    const standing = coach.report(check);
    report(options, standing, () => describeReport(standing, check.project));
    return standing.verdict.light === 'green' ? 0 : 1;
  });
}
