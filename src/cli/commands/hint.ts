import type { Options } from '../options';
import { type ExitCode, report } from '../../ui/terminal/output';
import { describeHint } from '../../ui/terminal/report';
import { textWidth } from '../../ui/terminal/wrap';
import { withCoach } from '../with-coach';

export function run(options: Options): Promise<ExitCode> {
  return withCoach<ExitCode>(options, async (coach) => {
    const hint = await coach.hint();
    report(options, hint, () => describeHint(hint, textWidth()));
    return 0;
  });
}
