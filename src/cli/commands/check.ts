import type { ExitCode, Options } from '../options';
import { describeDiff } from '../print/diff';
import { report } from '../print/output';
import { describeReport, describeSaid } from '../print/report';
import { textWidth } from '../print/wrap';
import { withCoach } from '../with-coach';

export function run(options: Options & { approve?: boolean }): Promise<ExitCode> {
  return withCoach(options, async (coach) => {
    const outcome = options.approve ? await coach.approve() : undefined;
    const check = await coach.survey(outcome?.check ?? (await coach.check()));
    const { approved, said } = outcome ?? {};
    const standing = coach.report(check);
    report(options, { ...standing, approved, said }, () => [
      ...(approved?.length ? [...describeDiff(approved), ''] : []),
      ...(said ? [...describeSaid(said, [], textWidth()), ''] : []),
      ...describeReport(standing, check.project),
    ]);
    return standing.verdict.light === 'green' ? 0 : 1;
  });
}
