import { goalsToMeetAfter } from '../../../../src/coach/modes/steps/checklist';
import { findKata } from '../../../../src/kata/node/catalogue';
import { factsOf, passing, ran, stepStateOf } from '../../../support/verdicts';
import { learner } from '../../../support/learner';
import { smallKata } from '../../../support/small-kata';

const QUESTION = 'Does each name in your code say what it holds?';
const GOAL = "'Hello' is written only once";

/** The last step of the kata that `kata new` writes, at its red. */
async function atRed() {
  const me = await learner({ name: smallKata(), at: 2 });
  const [red, green, refactor] = me.kata.steps[1].phases;
  expect(await me.copy(red)).toMatchObject({ goals: [] });
  return { me, green, refactor };
}

it('shows a goal that the code lacks, and ticks it when a change meets it', async () => {
  const { me, green, refactor } = await atRed();
  const open = { goals: [{ say: GOAL, met: false }], question: QUESTION };
  expect(await me.copy(green)).toMatchObject(open);
  expect(await me.copy(refactor)).toMatchObject({
    ...open,
    goals: [{ say: GOAL, met: true }],
    task: expect.stringMatching(/^The goals are met/),
  });
  expect((await me.next()).said.join()).not.toContain(GOAL);
});

it('does not show a goal that was met when its refactoring fell due', async () => {
  const { me, refactor } = await atRed();
  expect(await me.copy(refactor)).toMatchObject({
    action: 'move-on',
    task: expect.stringContaining('goals already'),
    goals: [],
    question: QUESTION,
  });
});

it('mentions a goal that was left open', async () => {
  const { me, green } = await atRed();
  await me.copy(green);
  expect(await me.next()).toMatchObject({
    done: true,
    said: expect.arrayContaining([`You left a goal of step 02 open: ${GOAL}.`]),
  });
});

it('keeps every goal of a step that an older workbook began', () => {
  const state = stepStateOf({ entry: { tests: [], hadBehaviour: false } });
  const facts = factsOf(ran(passing()), { goalsMet: [GOAL] });
  const [, step] = findKata(smallKata()).steps;
  expect(goalsToMeetAfter(step, 'passed', facts, state)).toEqual([GOAL]);
});

it('asks for a counterexample before any tidying', async () => {
  const { me } = await atRed();
  const table =
    "export const greet = (name: string) => (name ? 'Hello, world!' : 'Hello, stranger!');";
  expect(await me.save({ 'src/greet.ts': table })).toMatchObject({
    action: 'write-test',
    task: 'For "a", your code gives "Hello, world!", and the rules give "Hello, a!". Write that test.',
  });
});
