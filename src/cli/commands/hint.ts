import type { Options } from '../options';
import { type ExitCode, report } from '../print/output';
import { describeHint } from '../print/report';
import { textWidth } from '../print/wrap';
import { withCoach } from '../with-coach';

export function run(options: Options): Promise<ExitCode> {
  return withCoach<ExitCode>(options, async (coach) => {
    const hint = await coach.hint();
    report(options, hint, () => describeHint(hint, textWidth()));
    return 0;
  });
}
