// A model of a learner's work, for any host: whatever they do, no text is lost and no restart shows.
import fc from 'fast-check';
import { decode } from '../../src/common/text';

const EDITS = ['type', 'type', 'type', 'run', 'run', 'add', 'rename'];
const MOVES = ['goTo', 'skip', 'revert', 'undo', 'undo', 'restore', 'restoreFile', 'remove'];
const RESTARTS = ['restart', 'otherTab'];

/**
 * `learner` does each act, given a number to choose with and a text that is new. Its `screen` gives
 * the step and the text of each file, and `savedTrees` the files of each state that it lists.
 */
export async function expectNothingLost(learner, { seed, acts }) {
  const names = fc.constantFrom(...EDITS, ...MOVES, ...RESTARTS);
  const script = fc.sample(fc.tuple(fc.noBias(names), fc.noBias(fc.nat(999))), {
    seed,
    numRuns: acts,
  });
  const owed = new Set<string>();
  let replaced = 0;
  let before = await learner.screen();

  for (const [index, [name, choice]] of script.entries()) {
    await learner[name](choice, `text ${index}`);
    const after = await learner.screen();
    const gone = Object.entries<string>(before.files).filter(
      ([path, text]) => after.files[path] !== text,
    );
    if (MOVES.includes(name)) replaced += gone.length;
    const toKeep = name === 'run' ? Object.entries(before.files) : MOVES.includes(name) ? gone : [];
    for (const [path, text] of toKeep) owed.add(`${path}: ${text}`);
    if (RESTARTS.includes(name))
      expect({ index, name, ...after }).toEqual({ index, name, ...before });
    before = after;
  }

  await learner.restart();
  const saved = (await learner.savedTrees()).flatMap((tree) =>
    [...tree].map(([path, { bytes }]) => `${path}: ${decode(bytes)}`),
  );
  expect([...owed].filter((it) => !saved.includes(it))).toEqual([]);
  expect(replaced).toBeGreaterThan(acts / 10);
}

export function pick(items, choice) {
  return items[choice % items.length];
}
