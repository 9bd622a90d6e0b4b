// One row of a chart: a bar for each run.
import type { JSX } from 'preact';
import type { Review } from '../rhythm';
import { linesChanged } from '../run';
import { type Bar, type Lane, type TimeSpan, ticksFor } from '../timeline';
import { RunLink } from './run-link';

export interface LaneData {
  review: Review;
  lane: Lane;
  /** What the ids of its runs start with. Without it, the page does not hold them. */
  ids?: string;
}

interface LaneProps extends LaneData {
  /** The length of the axis. */
  seconds: number;
  showsCycles: boolean;
}

interface ShapeLinkProps {
  ids?: string;
  index: number;
  title: string;
  children: JSX.Element;
}

/** In hundredths of a row. Height stops growing at a change of `lines`, in every row alike. */
const BAR = { narrowest: 0.5, last: 2, shortest: 22, tallest: 44, lines: 40 };

export function LaneChart({ review, lane, ids, seconds, showsCycles }: LaneProps): JSX.Element {
  const asPicture = { role: 'img', 'aria-label': describeLights(lane) } as const;
  const cycles = showsCycles ? lane.cycles : [];
  return (
    <svg class="lane" {...(ids ? {} : asPicture)}>
      {lane.stretch && (
        <ShapeLink
          ids={ids}
          index={review.rhythm.longestWithoutGreen!.first}
          title="The longest stretch without green"
        >
          <rect class="stretch" {...across(lane.stretch, seconds)} height="100%" />
        </ShapeLink>
      )}
      <Grid seconds={seconds} />
      {cycles.map((cycle) => (
        <rect class="cycle-mark" {...across(cycle, seconds)} height="5" />
      ))}
      {lane.bars.map((bar) => {
        const least = bar === lane.bars.at(-1) ? BAR.last : BAR.narrowest;
        return (
          <ShapeLink ids={ids} index={bar.index} title={`Run ${bar.index + 1}: ${bar.light}`}>
            <rect class={bar.light} {...across(bar, seconds, least)} {...upright(bar, review)} />
          </ShapeLink>
        );
      })}
    </svg>
  );
}

/** Nothing says how long the last light lasted, so room is kept for a bar that can be chosen. */
export function share(part: number, whole: number): number {
  return Math.round((100 * (100 - BAR.last) * part) / whole) / 100;
}

function Grid({ seconds }: { seconds: number }): JSX.Element {
  const places = ticksFor(seconds).map(({ at }) => `${share(at, seconds)}%`);
  return (
    <>
      {places.map((x) => (
        <line class="grid" x1={x} x2={x} y2="100%" />
      ))}
      <line x2="100%" y1="50%" y2="50%" />
    </>
  );
}

/** A shape leads to its run, if the page holds that. */
function ShapeLink({ ids, index, title, children }: ShapeLinkProps): JSX.Element {
  if (!ids) return children;
  return (
    <RunLink ids={ids} index={index}>
      <title>{title}</title>
      {children}
    </RunLink>
  );
}

function across(
  { from, until }: TimeSpan,
  seconds: number,
  least = BAR.narrowest,
): { x: string; width: string } {
  const width = Math.max(share(until - from, seconds), least);
  return { x: `${share(from, seconds)}%`, width: `${width}%` };
}

function upright({ index, light }: Bar, { runs }: Review): { y: string; height: string } {
  const size = Math.sqrt(Math.min(linesChanged(runs[index]!) / BAR.lines, 1));
  const height = Math.round(BAR.shortest + (BAR.tallest - BAR.shortest) * size);
  return { y: `${light === 'green' ? 50 - height : 50}%`, height: `${height}%` };
}

function describeLights({ bars }: Lane): string {
  const amount = (light: string): number => bars.filter((bar) => bar.light === light).length;
  return ['green', 'red', 'amber'].map((light) => `${amount(light)} ${light}`).join(', ');
}
