import { KataError } from '../../common/errors';
import type { ChildOutcome } from '../shared/child';

export function failedToStart(tool: string, outcome: ChildOutcome<unknown>): KataError {
  const said =
    outcome.kind === 'died'
      ? (/^\w*Error: .*/m.exec(outcome.stderr)?.[0] ?? outcome.how)
      : 'no answer';
  return new KataError(`${tool} did not run (${said}).`, 'Run `kata doctor` to check the install.');
}
