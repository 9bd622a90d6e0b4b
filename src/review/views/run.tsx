// One run, which opens to its failure and its change.
import type { JSX } from 'preact';
import { count } from '../../common/text';
import { Diffs } from '../../components/diff';
import { FailureListing } from '../../components/failure';
import { LightBadge } from '../../components/light';
import { shorten } from '../../runner/failure';
import { duration } from '../rhythm';
import { describeMove, linesChanged, type Run } from '../run';
import { lacksReason, NO_REASON } from '../why';
import { BriefDiffs, cut } from './brief-diffs';
import { runId } from './run-link';

interface RunProps {
  run: Run;
  /** For a page with thousands of runs: no colours in the code, and long things cut short. */
  isBrief: boolean;
}

interface RunFoldProps extends RunProps {
  /** What the ids of the runs start with. */
  ids: string;
  index: number;
  /** Since its sitting began. */
  seconds: number;
}

/** In characters. */
const MOST = { failure: 4000, briefFailure: 600, trouble: 160 };

/** The id is inside the fold, because a browser opens the folds around a link's target. */
export function RunFold({ run, ids, index, seconds, isBrief }: RunFoldProps): JSX.Element {
  const { light, subject, commit, trouble, predicted, advice = [] } = run;
  const facts = [
    `at ${duration(seconds)}`,
    !run.isRestart && count(linesChanged(run), 'line'),
    describeMove(run),
    predicted && `predicted ${predicted}`,
    !isBrief && commit.slice(0, 7),
  ];
  return (
    <details class="run">
      <summary>
        {index + 1}. <LightBadge light={light} /> {subject}{' '}
        <small>{facts.filter(Boolean).join(', ')}</small>
        {trouble && !isBrief && <span class="why">{cut(trouble, MOST.trouble)}</span>}
      </summary>
      <div id={runId(ids, index)}>
        <Trouble run={run} isBrief={isBrief} />
        {lacksReason(run) && <p class="quiet">{NO_REASON}</p>}
        <Change run={run} isBrief={isBrief} />
        {!isBrief && advice.map(({ message }) => <p class="quiet">Advice: {message}</p>)}
      </div>
    </details>
  );
}

function Trouble({ run: { failure, trouble }, isBrief }: RunProps): JSX.Element | null {
  const most = isBrief ? MOST.briefFailure : MOST.failure;
  if (failure) return <FailureListing failure={shorten(failure, most)} />;
  return trouble ? <p>{cut(trouble, MOST.failure)}</p> : null;
}

function Change({ run: { changes, isRestart }, isBrief }: RunProps): JSX.Element {
  if (isRestart) return <p class="quiet">These files were put in place, not typed.</p>;
  if (isBrief && changes.length > 0) return <BriefDiffs diffs={changes} />;
  return <Diffs diffs={changes} />;
}
