import type { Shown } from '../workspace/shown';
import { gist, type Light } from '../runner/verdict';
import type { Run } from './run';

export const NO_REASON = 'An older release recorded this light without its failure.';

/** Why a light was not green, from what the learner saw beside it. */
export function whyNotGreen(light: Light, shown?: Shown): Pick<Run, 'trouble' | 'failure'> {
  if (light === 'green' || !shown) return {};
  const { failure, summary } = shown;
  if (!failure) return { trouble: summary };
  const { test, file, message } = failure;
  const trouble =
    test === undefined
      ? [file, message.split('\n')[0]].filter(Boolean).join(': ')
      : `"${test}" fails (${gist(message).join(', ')})`;
  return { trouble, failure };
}

export function lacksReason({ light, trouble }: Run): boolean {
  return light !== 'green' && trouble === undefined;
}
