import { PayStats } from '../src/pay-stats';
import {
  compareFigures,
  compareLists,
  type Inputs,
  inputsWithFigures,
  sayPeople,
} from './any-staff';
import * as solution from './solution/src/pay-stats';

const figuresFrom =
  (Stats: typeof PayStats | typeof solution.PayStats) =>
  (...[people, startAge, startSalary]: Inputs) => {
    const stats = new Stats(people);
    return {
      averageAge: stats.averageAge(),
      averageSalary: stats.averageSalary(),
      averageYearlyRise: stats.averageYearlyRise(startAge, startSalary),
      bestPaid: stats.bestPaid(),
      worstPaid: stats.worstPaid(),
    };
  };

const say = (...[people, startAge, startSalary]: Inputs) =>
  `new PayStats(${sayPeople(people)}), with the starting age ${startAge} and salary ${startSalary}`;

export function checkPayStats(): void {
  const [yours, rules] = [figuresFrom(PayStats), figuresFrom(solution.PayStats)];

  it('gives the figures of the report for any people', () =>
    compareFigures({ inputs: inputsWithFigures, yours, rules, say }));

  it('leaves the list of people as it was', () => compareLists(yours, say));
}
