// The room sees a phase's task, and may see its step's title, before it predicts the light.
import { asksForGreen } from '../../src/book/node/question';
import { findKata, listKatas } from '../../src/kata/node/catalogue';

const LIGHT = /\b(red|green|amber|pass(es|ing)?|fail(s|ing)?|compiles?|does not exist)\b/i;
/** These name both lights, or use the word for something else. */
const TELLS_NOTHING = /both fail and pass|it\.failing|mail (that )?fails|pass process\.argv/g;

const namesLight = (text) => LIGHT.test(text.replace(TELLS_NOTHING, ''));

describe.each(listKatas().map(({ name }) => name))('%s', (name) => {
  const { steps } = findKata(name);

  it("names no light in a step's title", () => {
    expect(steps.map(({ title }) => title).filter(namesLight)).toEqual([]);
  });

  it('names no light in a task, unless the task is to get to green', () => {
    const phases = steps.flatMap((step) => step.phases);
    const predicted = phases.filter(({ kind, task }) => kind === 'red' || !asksForGreen(task));
    expect(predicted.map(({ task }) => task).filter(namesLight)).toEqual([]);
  });
});
