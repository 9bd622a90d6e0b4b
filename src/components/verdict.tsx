import type { JSX } from 'preact';
import { listFailures } from '../runner/failure';
import { summary, type Verdict } from '../runner/verdict';
import { Excerpt } from './code';
import { FailureListing } from './failure';
import { LightBadge, OuterLight } from './light';

/** The light, and the count behind it. */
export function Headline({ verdict }: { verdict: Verdict }): JSX.Element {
  return (
    <p class="headline">
      <LightBadge light={verdict.light} /> {summary(verdict)}
      <OuterLight light={verdict.outerLight} />
    </p>
  );
}

/** Failures, problems, skipped tests, and what the tests printed. */
export function Findings({ verdict }: { verdict: Verdict }): JSX.Element {
  const { tests, output, outputCut } = verdict;
  const skipped = tests.filter(({ status }) => status === 'skipped');
  return (
    <div class="findings">
      {listFailures(verdict).map((failure) => (
        <FailureListing failure={failure} />
      ))}
      {skipped.map(({ name, todo }) => (
        <p class="quiet">
          {todo ? 'To do' : 'Skipped'}: {name}
        </p>
      ))}
      {output && <Excerpt code={output} caption={outputCut ? 'Printed (cut short)' : 'Printed'} />}
    </div>
  );
}
