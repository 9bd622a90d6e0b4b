import { salaryOf } from '../src/person';
import { pounds, sayPerson } from './any-staff';
import { compare } from './compare';
import * as solution from './solution/src/person';

it('reads any salary', () =>
  compare({
    inputs: pounds.map((pay) => ({ name: 'A', age: 20, salary: `£${pay}` })),
    yours: salaryOf,
    rules: solution.salaryOf,
    sayInput: (person) => `salaryOf(${sayPerson(person)})`,
    runs: 30,
  }));
