import { PayReport } from '../src/pay-report';
import {
  anyInputs,
  compareFigures,
  compareLists,
  type Inputs,
  inputsWithFigures,
  sayCall,
} from './any-staff';
import * as solution from './solution/src/pay-report';

const json = (report: Pick<PayReport, 'toJson'>, inputs: Inputs) =>
  JSON.parse(report.toJson(...inputs));

export function checkPayReport(): void {
  const yours = (...inputs: Inputs) => json(new PayReport(), inputs);
  const rules = (...inputs: Inputs) => json(new solution.PayReport(), inputs);

  it('gives the old JSON for any people', () =>
    compareFigures({ inputs: anyInputs, yours, rules, say: sayCall('toJson') }));

  it('computes the old figures for any people', () =>
    compareFigures({
      inputs: inputsWithFigures,
      yours: (...inputs) => new PayReport().compute(...inputs),
      rules,
      say: sayCall('compute'),
    }));

  it('keeps nothing from an earlier call', () =>
    compareFigures({
      inputs: inputsWithFigures,
      yours: (...inputs) => {
        const report = new PayReport();
        report.toJson([{ name: 'Z', age: 50, salary: '£5000' }], 20, 1000);
        return json(report, inputs);
      },
      rules,
      say: (...inputs) =>
        `${sayCall('toJson')(...inputs)} on a PayReport that has already reported on Z, who is 50 and earns £5000`,
      runs: 30,
    }));

  it('leaves the list of people as it was', () => compareLists(yours, sayCall('toJson')));
}
