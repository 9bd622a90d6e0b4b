// The review of a whole room, in the order of its seats. It is made of the reviews that the pairs see.
import { existsSync } from 'node:fs';
import { KataError } from '../../../common/errors';
import { listKatas } from '../../../kata/node/catalogue';
import { openKataFolder } from '../../../kata/node/kata-folder';
import { type AdviceCount, kindOf } from '../../../review/advice';
import { type Review, toReview } from '../../../review/rhythm';
import type { Run } from '../../../review/run';
import { findSittings, type Sitting } from '../../../review/timeline';
import { type Hide, hideInFailure, hidingNames, hidingSecrets, namesToHide } from '../../hide';
import { wordsOfKatas } from '../kata-words';
import type { Attempt } from './attempt';
import { readRecords } from './read-log';
import { type PastSeat, readSeats } from './seats';
import type { FurthestStep } from './steps-reached';

export interface Pair extends Pick<PastSeat, 'seat' | 'state'> {
  name: string;
  /** One for each attempt in which they ran anything, or else for their last. */
  attempts: { reached: FurthestStep; review: Review }[];
}

export interface RoomAdvice extends AdviceCount {
  /** How many pairs were given it. */
  pairs: number;
}

export interface Debrief {
  pairs: Pair[];
  sittings: Sitting[];
  advice: RoomAdvice[];
}

export interface DebriefOptions {
  hideNames?: boolean;
  /** The numbers of seats to leave out. */
  without?: number[];
}

export async function readDebrief(dir: string, options: DebriefOptions = {}): Promise<Debrief> {
  const { seats: all, secrets, kataDirs } = await readSeats(readRecords(dir));
  const seats = chooseSeats(all, options.without);
  const runsIn = new Map<Attempt, Run[]>();
  for (const attempt of seats.flatMap(({ attempts }) => attempts))
    runsIn.set(attempt, await attempt.readRuns());
  const sittings = sittingsOf(runsIn);
  const hideSecrets = hidingSecrets(secrets);

  const pairs = seats.map((past): Pair => {
    const { seat, state, names, attempts, current } = past;
    const drivers = driversIn(attempts.flatMap((attempt) => runsIn.get(attempt)!));
    const hideNames = options.hideNames && hidingNamesOf(past, drivers, all, kataDirs);
    const hide: Hide = hideNames ? (text) => hideNames(hideSecrets(text)) : hideSecrets;
    const hideDriver: Hide = hideNames ? (name) => `Person ${drivers.indexOf(name) + 1}` : hide;
    const worked = attempts.filter((it) => runsIn.get(it)!.length > 0 || it === current);
    const reviews = worked.map((attempt) => {
      const runs = runsIn.get(attempt)!.map((run) => hideInRun(run, hide, hideDriver));
      // As in a pair's own review, the clock of an attempt that they have left has stopped.
      const now = attempt === current ? endOf(past, sittings) : undefined;
      const { kata, ...reached } = attempt.steps.furthest;
      return { reached: { kata: kata && hide(kata), ...reached }, review: toReview({ runs, now }) };
    });
    return {
      seat,
      name: hideNames ? `Seat ${seat}` : hide(names.at(-1)!),
      state,
      attempts: reviews,
    };
  });
  return { pairs, sittings, advice: commonAdvice(pairs) };
}

function chooseSeats(all: PastSeat[], without: number[] = []): PastSeat[] {
  const stray = without.find((number) => !all.some(({ seat }) => seat === number));
  if (stray === undefined)
    return all.filter(({ seat, isLeftOut }) => !isLeftOut && !without.includes(seat));
  throw new KataError(
    `this room has no seat ${stray} to leave out.`,
    'Run it without --without to see the number before each name.',
  );
}

function sittingsOf(runsIn: Map<Attempt, Run[]>): Sitting[] {
  const runTimes = [...runsIn.values()].flat().map(({ time }) => time);
  return findSittings([...runsIn.keys()].flatMap(({ times }) => times)).filter(({ start, end }) =>
    runTimes.some((time) => time >= start && time < end),
  );
}

function driversIn(runs: Run[]): string[] {
  return [...new Set(runs.flatMap(({ driver }) => driver ?? []))];
}

function hidingNamesOf(own: PastSeat, drivers: string[], all: PastSeat[], dirs: string[]): Hide {
  const names = own.attempts.map(({ steps }) => steps.furthest.kata);
  const builtIn = listKatas().filter(({ name }) => names.includes(name));
  const words = wordsOfKatas([
    ...builtIn,
    ...dirs.filter(existsSync).map((dir) => openKataFolder(dir)),
  ]);
  const allNames = all.flatMap((seat) => seat.names);
  return hidingNames(namesToHide(allNames, [...own.names, ...drivers], words));
}

function hideInRun(run: Run, hide: Hide, hideDriver: Hide): Run {
  const { subject, trouble, failure, changes, advice, driver } = run;
  return {
    ...run,
    subject: hide(subject),
    driver: driver && hideDriver(driver),
    trouble: trouble && hide(trouble),
    failure: failure && hideInFailure(failure, hide),
    changes: changes.map((it) => ({ ...it, file: hide(it.file), lines: it.lines.map(hide) })),
    advice: advice?.map((it) => ({ ...it, message: hide(it.message) })),
  };
}

/** A pair that is stuck stays so until the room stops work, or until it leaves. */
function endOf({ state, leftAt, current }: PastSeat, sittings: Sitting[]): number {
  const lastHeard = current!.lastTime;
  const sitting = sittings.findLast(({ start }) => start <= lastHeard);
  const gone = state === 'seated' ? Infinity : (leftAt ?? lastHeard);
  return sitting ? Math.min(sitting.end - 1, gone) : lastHeard;
}

/** What most pairs were told comes first. */
function commonAdvice(pairs: Pair[]): RoomAdvice[] {
  const counts = new Map<string, AdviceCount & { told: Set<Pair> }>();
  for (const pair of pairs) {
    for (const advice of pair.attempts.flatMap(({ review }) => review.advice)) {
      const { count = 0, told = new Set<Pair>() } = counts.get(kindOf(advice)) ?? {};
      counts.set(kindOf(advice), { ...advice, count: count + advice.count, told: told.add(pair) });
    }
  }
  return [...counts.values()]
    .map(({ told, ...advice }) => ({ ...advice, pairs: told.size }))
    .sort((a, b) => b.pairs - a.pairs || b.count - a.count);
}
