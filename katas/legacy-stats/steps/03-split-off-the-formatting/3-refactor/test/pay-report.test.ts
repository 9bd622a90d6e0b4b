import { PayReport } from '../src/pay-report';
import type { Person } from '../src/person';

const a: Person = { name: 'A', age: 68, salary: '£27888' };
const b: Person = { name: 'B', age: 49, salary: '£67137' };
const c: Person = { name: 'C', age: 70, salary: '£70472' };

describe('PayReport', () => {
  it('reports five figures as JSON', () => {
    const json = new PayReport().toJson([a, b, c], 20, 20000);

    expect(JSON.parse(json)).toEqual({
      averageAge: 62,
      averageSalary: 55165,
      averageYearlyRise: 837,
      bestPaid: [c],
      worstPaid: [a],
    });
  });

  it('lists everyone who ties for best or worst paid', () => {
    const paidLikeA: Person = { ...a, name: 'D' };
    const paidLikeC: Person = { ...c, name: 'E' };

    const json = new PayReport().toJson([a, b, c, paidLikeA, paidLikeC], 20, 20000);

    expect(JSON.parse(json)).toMatchObject({
      bestPaid: [c, paidLikeC],
      worstPaid: [a, paidLikeA],
    });
  });

  it('reports null averages and empty lists for nobody', () => {
    const json = new PayReport().toJson([], 20, 20000);

    expect(JSON.parse(json)).toEqual({
      averageAge: null,
      averageSalary: null,
      averageYearlyRise: null,
      bestPaid: [],
      worstPaid: [],
    });
  });

  it('computes the figures without formatting them', () => {
    expect(new PayReport().compute([a, b, c], 20, 20000)).toEqual({
      averageAge: 62,
      averageSalary: 55165,
      averageYearlyRise: 837,
      bestPaid: [c],
      worstPaid: [a],
    });
  });
});
