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
    task: expect.stringContaining('needs none of the tidying'),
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
