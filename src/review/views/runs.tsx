import type { JSX } from 'preact';
import type { Cycle } from '../cycles';
import { NAMES } from '../names';
import { duration, type Review } from '../rhythm';
import { laneOf, type Sitting } from '../timeline';
import { RunFold } from './run';

interface RunListProps {
  review: Review;
  sittings: Sitting[];
  /** What the ids of the runs start with. */
  ids: string;
  isBrief?: boolean;
}

/** Every run in turn, with the pauses, the ends of cycles and the longest stretch among them. */
export function RunList({ review, sittings, ids, isBrief = false }: RunListProps): JSX.Element {
  const { runs, cycles, rhythm } = review;
  const endings = new Map(cycles.map((cycle) => [cycle.last, cycle]));
  const items = sittings.flatMap((sitting) =>
    laneOf(review, sitting).bars.map(({ index, from }, turn) => (
      <>
        {turn === 0 && index > 0 && <Pause sitting={sitting} />}
        <RunFold
          run={runs[index]!}
          ids={ids}
          index={index}
          seconds={Math.floor(from)}
          isBrief={isBrief}
        />
        {endings.has(index) && <CycleEnd cycle={endings.get(index)!} isBrief={isBrief} />}
      </>
    )),
  );
  if (!rhythm.longestWithoutGreen) return <>{items}</>;
  const { first, last, seconds } = rhythm.longestWithoutGreen;
  return (
    <>
      {items.slice(0, first)}
      <div class="longest">
        <p>The longest stretch without green: {duration(seconds)}</p>
        {items.slice(first, last + 1)}
      </div>
      {items.slice(last + 1)}
    </>
  );
}

export function Pause({ sitting: { pause } }: { sitting: Sitting }): JSX.Element | null {
  return pause > 0 ? <p class="pause">No run for {duration(pause)}</p> : null;
}

function CycleEnd({ cycle, isBrief }: { cycle: Cycle; isBrief: boolean }): JSX.Element {
  return (
    <p class="cycle">
      End of a cycle: <b>{NAMES[cycle.name].meaning}</b>
      {!isBrief && ` (${cycle.name})`}, {duration(cycle.seconds)}
    </p>
  );
}
