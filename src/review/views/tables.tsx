import type { ComponentChildren, JSX } from 'preact';
import { count } from '../../common/text';
import type { AdviceCount } from '../advice';
import { describeRhythm } from '../figures';
import type { Review } from '../rhythm';
import { HEADINGS, mainFigures } from '../side-by-side';
import { describeRunsOf } from '../turns';
import { RunLink } from './run-link';

interface ReviewRow {
  name: ComponentChildren;
  review: Review;
  /** What the ids of its runs start with. With it, its longest stretch is a link. */
  ids?: string;
}

interface AdviceListProps {
  heading: string;
  advice: (AdviceCount & { pairs?: number })[];
}

/** `ids` is what the ids of the runs start with. */
export function Figures({ review, ids }: { review: Review; ids: string }): JSX.Element {
  return (
    <table class="figures">
      <tbody>
        {describeRhythm(review).map(([label, value, run]) => (
          <tr>
            <th scope="row">{label}</th>
            <td>
              {value} {run !== undefined && <RunInBrackets ids={ids} index={run} />}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function SideBySide({ heading, rows }: { heading: string; rows: ReviewRow[] }): JSX.Element {
  return (
    <table class="side-by-side">
      <thead>
        <tr>
          {[heading, ...HEADINGS].map((text) => (
            <th scope="col">{text}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, review, ids }) => (
          <SideBySideRow name={name} review={review} ids={ids} />
        ))}
      </tbody>
    </table>
  );
}

export function AdviceList({ heading, advice }: AdviceListProps): JSX.Element | null {
  if (advice.length === 0) return null;
  return (
    <>
      <h2>{heading}</h2>
      <dl class="advice">
        {advice.map(({ count: times, pairs, message }) => (
          <>
            <dt>
              {count(times, 'time')}
              {pairs !== undefined && ` to ${count(pairs, 'pair')}`}
            </dt>
            <dd>{message}</dd>
          </>
        ))}
      </dl>
    </>
  );
}

export function TurnList({ review, ids }: { review: Review; ids: string }): JSX.Element {
  return (
    <ol class="turns" aria-label="Turns">
      {review.turns.map((turn) => (
        <li>
          {turn.driver},{' '}
          <RunLink ids={ids} index={turn.first}>
            {describeRunsOf(turn)}
          </RunLink>
        </li>
      ))}
    </ol>
  );
}

function RunInBrackets({ ids, index }: { ids: string; index: number }): JSX.Element {
  const link = (
    <RunLink ids={ids} index={index}>
      run {index + 1}
    </RunLink>
  );
  return <>({link})</>;
}

function SideBySideRow({ name, review, ids }: ReviewRow): JSX.Element {
  const figures = mainFigures(review);
  const longest = figures.pop();
  const stretch = review.rhythm.longestWithoutGreen;
  return (
    <tr>
      <th scope="row">{name}</th>
      {figures.map((figure) => (
        <td>{figure}</td>
      ))}
      <td>
        {ids && stretch ? (
          <RunLink ids={ids} index={stretch.first}>
            {longest}
          </RunLink>
        ) : (
          longest
        )}
      </td>
    </tr>
  );
}
