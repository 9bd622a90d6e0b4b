import type { ConstrainedCheck } from '../../coach/constraints/tcr';
import type { Options } from '../options';
import { type ExitCode, report } from '../../ui/terminal/output';
import { playWithPrompt } from '../predict';
import { describeDiff } from '../../ui/terminal/diff';
import { describeReport, describeSaid } from '../../ui/terminal/report';
import { tell } from '../../ui/terminal/tell';
import { textWidth } from '../../ui/terminal/wrap';
import { withCoach } from '../with-coach';

interface CheckOptions extends Options {
  approve?: boolean;
  /** Set by `status`, which changes no file. */
  onlyLooks?: boolean;
}

export function run(options: CheckOptions): Promise<ExitCode> {
  return withCoach(options, async (coach) => {
    const outcome = options.approve ? await coach.approve() : undefined;
    const played: ConstrainedCheck =
      outcome ?? (await playWithPrompt(coach, options, !options.onlyLooks));
    const check = await coach.survey(played.check).catch((error: unknown) => {
      // An approval or tcr may have changed files by now, which the error must not hide.
      played.said.forEach(tell);
      throw error;
    });
    const [approved, said] = [outcome?.approved, played.said.length > 0 ? played.said : undefined];
    const standing = coach.report(check);
    report(options, { ...standing, approved, said }, () => [
      ...(approved?.length ? [...describeDiff(approved), ''] : []),
      ...(said ? [...describeSaid(said, [], textWidth()), ''] : []),
      ...describeReport(standing, check.project),
    ]);
    return standing.verdict.light === 'green' && !played.wasTakenBack ? 0 : 1;
  });
}
