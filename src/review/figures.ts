// The figures of a review, worded once for the terminal and the page.
import { count } from '../common/text';
import { RUNNER_TITLES } from '../runner/verdict';
import { NAMES } from './names';
import { duration, type Review } from './rhythm';

/** `run` is the position of the run at which the figure can be seen. */
export type Figure = [label: string, value: string, run?: number];

export function describeRhythm(review: Review): Figure[] {
  const { runs, cycles, rhythm, hasOnlyCode } = review;
  const { medianSeconds, spreadSeconds } = rhythm;
  const names = Object.entries(NAMES).flatMap(([name, { meaning }]): Figure[] => {
    const amount = cycles.filter((cycle) => cycle.name === name).length;
    return amount > 0 ? [[`  ${name}`, `${amount} (${meaning})`]] : [];
  });
  const onlyCode: Figure[] = hasOnlyCode ? [['No test yet', 'code was written without one']] : [];
  return [
    ['Runs', String(runs.length)],
    ...describeRunner(runs),
    ['Cycles', cycles.length > 0 ? String(cycles.length) : 'none has ended on a green yet'],
    ...names,
    ...onlyCode,
    ['Median cycle', medianSeconds === null ? 'none' : duration(medianSeconds)],
    ['Spread (middle half)', spreadSeconds?.map(duration).join(' to ') ?? 'none'],
    ...describeStretches(review),
    describeLargest(review),
    ...describeSurprises(review),
  ];
}

function describeRunner(runs: Review['runs']): Figure[] {
  const name = runs.findLast(({ runner }) => runner)?.runner;
  const partial: Figure = [
    'Tests run',
    'those that each commit touches, since the project is large',
  ];
  return [
    ...(name ? [['Run with', `the project's own ${RUNNER_TITLES[name]}`] as Figure] : []),
    ...(runs.some(({ isPartial }) => isPartial) ? [partial] : []),
  ];
}

function describeStretches({ runs, rhythm }: Review): Figure[] {
  const { longestWithoutGreen: place, longestWithoutGreenSeconds: longest } = rhythm;
  const open = rhythm.openWithoutGreenSeconds;
  const stillOpen = (seconds: number): string => `${duration(seconds)}, and still open`;
  if (place?.last === runs.length - 1)
    return [['Longest without green', stillOpen(longest), place.first]];
  const latest: Figure[] = open === null ? [] : [['Latest without green', stillOpen(open)]];
  return [['Longest without green', duration(longest), place?.first], ...latest];
}

function describeLargest({ runs, rhythm: { largestChange } }: Review): Figure {
  if (!largestChange) return ['Largest change', 'none'];
  const run = runs.findIndex(({ commit }) => commit === largestChange.commit);
  return ['Largest change', count(largestChange.lines, 'line'), run];
}

function describeSurprises({ runs, surprises }: Review): Figure[] {
  const made = runs.filter(({ predicted }) => predicted).length;
  return made > 0 ? [['Surprises', `${surprises.length} in ${count(made, 'prediction')}`]] : [];
}
