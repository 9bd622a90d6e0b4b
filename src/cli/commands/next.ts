import { canAsk, type Options } from '../options';
import type { ExitCode } from '../../ui/terminal/output';
import { playWithPrompt } from '../predict';
import { reportOutcome } from '../../ui/terminal/report';
import { withCoach } from '../with-coach';

export function run(options: Options & { skip?: boolean }): Promise<ExitCode> {
  return withCoach(options, async (coach) => {
    const mustAsk = canAsk(options) && (await coach.awaitsPrediction());
    const said = mustAsk ? (await playWithPrompt(coach, options)).said : [];
    const outcome = await coach.next(options);
    return reportOutcome(options, coach, { ...outcome, said: [...said, ...outcome.said] });
  });
}
