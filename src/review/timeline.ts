// Where each run lies in time, for the page and the terminal to draw.
import type { Light } from '../runner/verdict';
import type { Review } from './rhythm';

/** A time of work. Its `start` and `end` are seconds since 1970, and `pause` the seconds before it. */
export interface Sitting {
  start: number;
  end: number;
  pause: number;
}

export interface TimeSpan {
  from: number;
  until: number;
}

export interface Bar extends TimeSpan {
  /** The position of its run. */
  index: number;
  light: Light;
}

/** What a review has in one sitting, in seconds from the sitting's start. */
export interface Lane {
  bars: Bar[];
  cycles: TimeSpan[];
  /** The longest stretch without green. */
  stretch?: TimeSpan;
}

const PAUSE = { shortest: 3600, timesUsual: 20, most: 7 };
const MOST_TICKS = 5;
const UNITS: [name: string, seconds: number, steps: number[]][] = [
  ['s', 1, [1, 2, 5, 10, 15, 30]],
  ['min', 60, [1, 2, 5, 10, 15, 30]],
  ['h', 3600, [1, 2, 3, 6, 12]],
  ['d', 86_400, [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000]],
];

/** Drawn to scale, a night would squeeze the work into a line. So the longest pauses are cut out. */
export function findSittings(unsorted: number[]): Sitting[] {
  const times = [...new Set(unsorted)].sort((a, b) => a - b);
  const gaps = times.map((time, index) => ({ index, pause: time - (times[index - 1] ?? time) }));
  const longestFirst = gaps.slice(1).sort((a, b) => b.pause - a.pause);
  const usual = longestFirst[Math.floor(longestFirst.length / 2)]?.pause ?? 0;
  const shortest = Math.max(PAUSE.shortest, longestFirst.length > 1 ? usual * PAUSE.timesUsual : 0);
  const cuts = longestFirst.slice(0, PAUSE.most).filter(({ pause }) => pause >= shortest);
  const starts = [...gaps.slice(0, 1), ...cuts].sort((a, b) => a.index - b.index);
  return starts.map(({ index, pause }, number) => {
    const last = times.at((starts[number + 1]?.index ?? 0) - 1)!;
    return { start: times[index]!, end: last + 1, pause };
  });
}

export function sittingsOf(review: Review): Sitting[] {
  const times = timesOf(review);
  return findSittings(times.length > 0 ? [...times, Math.max(review.end, times.at(-1)!)] : []);
}

export function longestOf(sittings: Sitting[]): number {
  return Math.max(1, ...sittings.map(({ start, end }) => end - start));
}

export function laneOf(review: Review, { start, end }: Sitting): Lane {
  const starts = spread(timesOf(review));
  const finish = Math.floor(Math.max(review.end, starts.at(-1) ?? 0)) + 1;
  const within = (first: number, next: number): TimeSpan[] => {
    const [from, until] = [Math.max(starts[first]!, start), Math.min(starts[next] ?? finish, end)];
    return from < until ? [{ from: from - start, until: until - start }] : [];
  };
  const bars = review.runs.flatMap(({ light }, index) =>
    starts[index]! < start ? [] : within(index, index + 1).map((it) => ({ ...it, index, light })),
  );
  const longest = review.rhythm.longestWithoutGreen;
  return {
    bars,
    cycles: review.cycles.flatMap(({ first, last }) => within(first, last + 1)),
    stretch: longest ? within(longest.first, longest.last + 1)[0] : undefined,
  };
}

/** Round numbers along an axis of that many seconds. */
export function ticksFor(seconds: number): { at: number; label: string }[] {
  const choices = UNITS.flatMap(([name, unit, steps]) =>
    steps.map((step) => ({ name, unit, step })),
  );
  const { name, unit, step } =
    choices.find((it) => seconds / (it.unit * it.step) < MOST_TICKS) ?? choices.at(-1)!;
  return Array.from({ length: Math.floor(seconds / (unit * step)) + 1 }, (_, number) => ({
    at: number * step * unit,
    label: number === 0 ? '0' : `${number * step} ${name}`,
  }));
}

/** A rebase or a wrong clock can date a run before the one that it follows. It keeps its turn. */
function timesOf({ runs }: Review): number[] {
  let latest = -Infinity;
  return runs.map(({ time }) => (latest = Math.max(latest, time)));
}

/** Runs of the same second share it evenly. */
function spread(times: number[]): number[] {
  const firsts = new Map(times.map((time, index) => [time, index] as const).reverse());
  const lasts = new Map(times.map((time, index) => [time, index]));
  return times.map((time, index) => {
    const first = firsts.get(time)!;
    return time + (index - first) / (lasts.get(time)! - first + 1);
  });
}
