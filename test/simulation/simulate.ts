// Takes simulated learners through a kata, and collects the laws that the coach breaks.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { hasRequirements } from '../../src/kata/kata';
import { hashRun } from '../../src/runner/project';
import { wasCutShort } from '../../src/runner/verdict';
import { findKata, listKatas } from '../../src/kata/node/catalogue';
import { instructionOf, LAWS } from './laws';
import { DESIGNS, Learner } from './learner';
import { IN_SOURCE, IN_TESTS } from './mistakes';

const FINISHES = '5: doing what the screen says finishes the kata';
/** More than the longest step takes, or two moves for each requirement. */
const MOST_MOVES = 50;

const MOVES = {
  ...Object.fromEntries(
    Object.keys({ ...IN_TESTS, ...IN_SOURCE }).map((name) => [name, (me) => me.makeMistake(name)]),
  ),
  codeFirst: (me) => me.codeFirst(),
  twoTestsAtOnce: (me) => me.twoTestsAtOnce(),
  laterTestFirst: (me) => me.twoTestsAtOnce(['laterTest']),
  next: (me) => me.next(),
  revert: (me) => me.move((coach) => coach.revert()),
  undo: (me) => me.move((coach) => coach.undo()),
  restart: (me) => me.restart(),
  obey: (me) => me.obey(),
};

/** Every kata, in steps and in the open, in each design. */
export function listPractices() {
  return listKatas().flatMap((found) =>
    [false, ...(hasRequirements(found) ? [true] : [])].flatMap((open) =>
      DESIGNS.map((design) => ({ name: found.name, open, design })),
    ),
  );
}

/** The same files give the same verdict, so each is run once. */
export function remembering(runner, verdicts = new Map()) {
  return {
    async run(project, options) {
      const key = JSON.stringify([hashRun(project), options.types, options.entries]);
      const verdict = verdicts.get(key) ?? (await runner.run(project, options));
      if (!wasCutShort(verdict)) verdicts.set(key, verdict);
      return verdict;
    },
  };
}

/**
 * One learner, who jumps to a step that the seed picks. In each of up to `rounds` steps they make
 * some moves at random, and then obey the screen until the step is done.
 */
export async function simulate(runner, practice, { seed, rounds, movesPerRound }) {
  const kata = findKata(practice.name);
  const me = new Learner(kata, practice, runner);
  const [broken, made] = [[], []];
  const breaks = (law, how) =>
    broken.push({
      law,
      how,
      practice,
      seed,
      step: me.screen.step,
      after: made.slice(-12).join(' '),
    });

  const make = async (name) => {
    const before = me.screen;
    me.outcome = undefined;
    await MOVES[name](me);
    made.push(name === 'obey' ? `obey(${before.action})` : name);
    if (me.outcome?.done === false) {
      if (before.action === 'move-on') breaks(FINISHES, `next said: ${me.outcome.missing}`);
      if (!isDeepStrictEqual(instructionOf(before), instructionOf(me.screen)))
        breaks(Object.keys(LAWS)[0], `a refused next changed the task to: ${me.screen.task}`);
    }
    for (const [law, check] of Object.entries(LAWS)) {
      const how = await check(me);
      if (how) breaks(law, how);
    }
  };

  await me.look();
  const [first] = fc.sample(fc.noBias(fc.integer({ min: 1, max: kata.steps.length })), { seed });
  if (!practice.open && first > 1) await me.move((coach) => coach.goTo(String(first)));

  const command = (name) =>
    fc.constant({ check: () => true, run: () => make(name), toString: () => name });
  // Half of all moves are honest ones.
  const names = Object.keys(MOVES).flatMap((name) => [name, 'obey']);
  const commands = fc.commands(names.map(command), { maxCommands: 2 * movesPerRound, size: 'max' });
  for (const moves of fc.sample(fc.noBias(commands), { seed, numRuns: rounds })) {
    await fc.asyncModelRun(() => ({ model: {}, real: me }), moves);
    const { step } = me.screen;
    const isDone = () => me.screen.step !== step || me.screen.action === 'finished';
    for (let obeyed = 0; obeyed < MOST_MOVES && !isDone(); obeyed++) await make('obey');
    if (!isDone()) breaks(FINISHES, `it still says: ${me.screen.task}`);
    if (!isDone() || me.screen.action === 'finished') break;
  }
  return { moves: made.length, broken };
}
