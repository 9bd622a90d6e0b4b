import { PayReport } from '../src/pay-report';

const d = { name: 'D', age: 30, salary: '£9500' };
const e = { name: 'E', age: 31, salary: '£100000' };
const f = { name: 'F', age: 31, salary: '£41003' };
const g = { name: 'G', age: 45, salary: '£100000' };
const h = { name: 'H', age: 22, salary: '£9500' };

describe('toJson', () => {
  it.each([
    {
      what: 'averages that round down',
      people: [d, e, f],
      startAge: 18,
      startSalary: 15000,
      figures: {
        averageAge: 30,
        averageSalary: 50167,
        averageYearlyRise: 2930,
        bestPaid: [e],
        worstPaid: [d],
      },
    },
    {
      what: 'ties for best and worst paid',
      people: [d, e, f, g, h],
      startAge: 21,
      startSalary: 8000,
      figures: {
        averageAge: 31,
        averageSalary: 52000,
        averageYearlyRise: 4400,
        bestPaid: [e, g],
        worstPaid: [d, h],
      },
    },
    {
      what: 'one person whose pay has fallen',
      people: [d],
      startAge: 23,
      startSalary: 10000,
      figures: {
        averageAge: 30,
        averageSalary: 9500,
        averageYearlyRise: -72,
        bestPaid: [d],
        worstPaid: [d],
      },
    },
    {
      what: 'an average age equal to the starting age',
      people: [e, f],
      startAge: 31,
      startSalary: 20000,
      figures: {
        averageAge: 31,
        averageSalary: 70501,
        averageYearlyRise: null,
        bestPaid: [e],
        worstPaid: [f],
      },
    },
    {
      what: 'nobody',
      people: [],
      startAge: 20,
      startSalary: 20000,
      figures: {
        averageAge: null,
        averageSalary: null,
        averageYearlyRise: null,
        bestPaid: [],
        worstPaid: [],
      },
    },
  ])('gives the old figures for $what', ({ people, startAge, startSalary, figures }) => {
    const json = new PayReport().toJson(people, startAge, startSalary);

    expect(JSON.parse(json)).toEqual(figures);
  });
});
