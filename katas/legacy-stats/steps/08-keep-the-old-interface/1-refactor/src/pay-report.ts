import { PayStats } from './pay-stats';
import { type Person, salaryOf } from './person';

export interface Figures {
  averageAge: number;
  averageSalary: number;
  averageYearlyRise: number;
  bestPaid: Person[];
  worstPaid: Person[];
}

export class PayReport {
  toJson(people: Person[], startAge: number, startSalary: number): string {
    return JSON.stringify(this.compute(people, startAge, startSalary));
  }

  compute(people: Person[], startAge: number, startSalary: number): Figures {
    const stats = new PayStats(people);
    return {
      averageAge: stats.averageAge(),
      averageSalary: stats.averageSalary(),
      averageYearlyRise: stats.averageYearlyRise(startAge, startSalary),
      bestPaid: stats.bestPaid(),
      worstPaid: stats.worstPaid(),
    };
  }

  private averageAge(people: Person[]): number {
    return averageRoundedDown(people.map((person) => person.age));
  }

  private averageSalary(people: Person[]): number {
    return averageRoundedDown(people.map(salaryOf));
  }

  private averageYearlyRise(people: Person[], startAge: number, startSalary: number): number {
    const rise = this.averageSalary(people) - startSalary;
    const years = this.averageAge(people) - startAge;
    return Math.floor(rise / years);
  }

  private bestPaid(people: Person[]): Person[] {
    const highest = people.map(salaryOf).reduce((a, b) => Math.max(a, b), -Infinity);
    return people.filter((person) => salaryOf(person) === highest);
  }

  private worstPaid(people: Person[]): Person[] {
    const lowest = people.map(salaryOf).reduce((a, b) => Math.min(a, b), Infinity);
    return people.filter((person) => salaryOf(person) === lowest);
  }
}

function averageRoundedDown(values: number[]): number {
  return Math.floor(values.reduce((sum, value) => sum + value, 0) / values.length);
}
