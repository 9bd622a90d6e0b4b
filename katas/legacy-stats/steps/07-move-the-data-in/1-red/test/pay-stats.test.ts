import { PayStats } from '../src/pay-stats';
import type { Person } from '../src/person';

const a: Person = { name: 'A', age: 68, salary: '£27888' };
const b: Person = { name: 'B', age: 49, salary: '£67137' };
const c: Person = { name: 'C', age: 70, salary: '£70472' };

describe('PayStats', () => {
  it('gives each figure for the people it was created with', () => {
    const stats = new PayStats([a, b, c]);

    expect(stats.averageAge()).toBe(62);
    expect(stats.averageSalary()).toBe(55165);
    expect(stats.averageYearlyRise(20, 20000)).toBe(837);
    expect(stats.bestPaid()).toEqual([c]);
    expect(stats.worstPaid()).toEqual([a]);
  });
});
