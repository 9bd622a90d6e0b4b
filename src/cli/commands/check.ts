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
    const result: ConstrainedCheck =
      outcome ?? (await playWithPrompt(coach, options, !options.onlyLooks));
    const check = await coach.addIdleAdvice(result.check).catch((error: unknown) => {
      // An approval or tcr may have changed files by now, which the error must not hide.
      result.said.forEach(tell);
      throw error;
    });
    const [approved, said] = [outcome?.approved, result.said.length > 0 ? result.said : undefined];
    const screen = coach.report(check);
    report(options, { ...screen, approved, said }, () => [
      ...(approved?.length ? [...describeDiff(approved), ''] : []),
      ...(said ? [...describeSaid(said, [], textWidth()), ''] : []),
      ...describeReport(screen, check.project),
    ]);
    const { light, outerLight } = screen.verdict;
    // Jest fails an outer test that passes.
    return light === 'green' && outerLight !== 'green' && !result.wasTakenBack ? 0 : 1;
  });
}
