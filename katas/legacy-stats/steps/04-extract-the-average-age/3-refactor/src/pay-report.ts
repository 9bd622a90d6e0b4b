import type { Person } from './person';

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
    let s = 0;
    let hi = -Infinity;
    let lo = Infinity;
    for (const p of people) {
      s += Number(p.salary.slice(1));
      if (Number(p.salary.slice(1)) > hi) hi = Number(p.salary.slice(1));
      if (Number(p.salary.slice(1)) < lo) lo = Number(p.salary.slice(1));
    }
    const d = Math.floor(s / people.length) - startSalary;
    return {
      averageAge: this.averageAge(people),
      averageSalary: Math.floor(s / people.length),
      averageYearlyRise: Math.floor(d / (this.averageAge(people) - startAge)),
      bestPaid: people.filter((p) => Number(p.salary.slice(1)) === hi),
      worstPaid: people.filter((p) => Number(p.salary.slice(1)) === lo),
    };
  }

  private averageAge(people: Person[]): number {
    const ages = people.map((person) => person.age);
    return Math.floor(ages.reduce((sum, age) => sum + age, 0) / ages.length);
  }
}
