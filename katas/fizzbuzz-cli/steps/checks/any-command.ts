// Commands with their options in any order: sensible ones, calls for help, and single mistakes.
import fc from 'fast-check';
import { words } from './any-answer';
import { numbers } from './any-number';

/** An option, with its value if it has one. */
type Option = string[];

export interface Mistake {
  args: string[];
  /** The option that the message must name. */
  culprit: string;
}

const lengths = fc.oneof(fc.nat(1), fc.nat(8));

/** A range is short, unless both of its ends are left out. */
const ranges = either<Option[]>(
  lengths.map((more) => [['--end', `${1 + more}`]]),
  fc.tuple(numbers, lengths).map(([start, more]) => range(start, start + more)),
  // As text, "9" comes after "10".
  fc.tuple(fc.constantFrom(9, 99, 999), lengths).map(([start, more]) => range(start, start + more)),
  fc.nat(10).map((more) => [['--start', `${100 - more}`]]),
  fc.constant([]),
);
const sensible = fc.tuple(ranges, maybe('--fizz'), maybe('--buzz')).map((parts) => parts.flat());

export const games = inAnyOrder(sensible);
export const callsForHelp = inAnyOrder(sensible.map((options) => [...options, ['--help']]));

const notCounts = either(
  fc.constant('0'),
  fc.constantFrom('ten', '-1', '0.5'),
  fc.tuple(fc.integer({ min: 1, max: 20 }), fc.constantFrom('.5', 'x')).map((it) => it.join('')),
);

export const badNumbers = fc
  .tuple(fc.constantFrom('--start', '--end'), notCounts)
  .chain(([name, value]) =>
    mistake(
      name,
      without(name).map((rest) => [...rest, [name, value]]),
    ),
  );

const backwardRanges = either<Option[]>(
  fc.tuple(numbers, lengths).map(([end, more]) => range(end + 1 + more, end)),
  fc.constantFrom(range(10, 9), range(100, 99)),
  lengths.map((more) => [['--start', `${101 + more}`]]),
);

export const startsAboveTheEnd = mistake(
  '--start',
  fc.tuple(backwardRanges, maybe('--fizz')).map((parts) => parts.flat()),
);

export const unknownOptions = either(
  fc.constantFrom('--loud', '--colour', '--ends', '--fizzbuzz'),
  fc.stringMatching(/^--[i-r]{3,6}$/),
).chain((name) =>
  mistake(
    name,
    sensible.map((rest) => [...rest, [name]]),
  ),
);

/** The option comes last. Anywhere else, the next argument could be taken for its value. */
export const missingValues: fc.Arbitrary<Mistake> = fc
  .constantFrom('--start', '--end', '--fizz', '--buzz')
  .chain((culprit) =>
    inAnyOrder(without(culprit)).map((rest) => ({ args: [...rest, culprit], culprit })),
  );

function range(start: number, end: number): Option[] {
  return [
    ['--start', `${start}`],
    ['--end', `${end}`],
  ];
}

function maybe(name: string): fc.Arbitrary<Option[]> {
  return either<Option[]>(
    fc.constant([]),
    words.map((word) => [[name, word]]),
  );
}

/** Sensible options, to which this one can be added. */
function without(name: string): fc.Arbitrary<Option[]> {
  const other = name === '--end' ? ['--start', '2'] : ['--end', '30'];
  return fc.subarray([other, ['--fizz', 'Tick'], ['--buzz', 'Tock']].filter(([it]) => it !== name));
}

function mistake(culprit: string, options: fc.Arbitrary<Option[]>): fc.Arbitrary<Mistake> {
  return inAnyOrder(options).map((args) => ({ args, culprit }));
}

/** Each option draws a place. Unlike a shuffle, that lets the options and their order both shrink. */
function inAnyOrder(options: fc.Arbitrary<Option[]>): fc.Arbitrary<string[]> {
  const places = fc.array(fc.nat(9), { minLength: 5, maxLength: 5 });
  return fc.tuple(options, places).map(([all, drawn]) =>
    all
      .map((option, index) => ({ option, place: drawn[index]! }))
      .sort((a, b) => a.place - b.place)
      .flatMap(({ option }) => option),
  );
}

/** The simplest comes first: a counterexample is shrunk toward it. */
function either<T>(...choices: fc.Arbitrary<T>[]): fc.Arbitrary<T> {
  return fc.oneof({ withCrossShrink: true }, ...choices);
}
