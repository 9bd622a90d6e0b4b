import { skippedTests } from '../../../src/runner/verdict';
import { listKatas } from '../../../src/kata/node/catalogue';
import { learner } from '../../support/learner';
import { smallKata } from '../../support/small-kata';

const katas = [
  ...listKatas().map(({ name }) => [name, name]),
  ['the kata of `kata new`', smallKata()],
];

it.each(katas)(
  'takes the reference phases of %s from start to finish',
  async (_, name) => {
    const me = await learner({ name });
    const advice = [];
    for (const step of me.kata.steps) {
      for (const phase of step.phases) {
        const report = await me.copy(phase);
        const place = `${step.name}/${phase.name}`;
        advice.push(...report.codes.map((code) => `${place}: ${code}`));
        const next = step.phases[step.phases.indexOf(phase) + 1];
        const isParkingOver = skippedTests(report.verdict).length > 0 && next?.kind === 'red';
        const due = phase.kind === 'red' ? 'green' : isParkingOver ? 'red' : 'refactor';
        expect([place, report.step, report.phase]).toEqual([place, step.number, due]);
      }
      expect([step.name, await me.next()]).toMatchObject([
        step.name,
        { done: true, missing: [], codes: [] },
      ]);
    }
    expect(await me.save()).toMatchObject({ finished: true, skippedSteps: [] });
    expect(advice).toEqual([]);
  },
  900_000,
);
