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
    let hi = -Infinity;
    let lo = Infinity;
    for (const p of people) {
      if (Number(p.salary.slice(1)) > hi) hi = Number(p.salary.slice(1));
      if (Number(p.salary.slice(1)) < lo) lo = Number(p.salary.slice(1));
    }
    const d = this.averageSalary(people) - startSalary;
    return {
      averageAge: this.averageAge(people),
      averageSalary: this.averageSalary(people),
      averageYearlyRise: Math.floor(d / (this.averageAge(people) - startAge)),
      bestPaid: people.filter((p) => Number(p.salary.slice(1)) === hi),
      worstPaid: people.filter((p) => Number(p.salary.slice(1)) === lo),
    };
  }

  private averageAge(people: Person[]): number {
    const ages = people.map((person) => person.age);
    return Math.floor(ages.reduce((sum, age) => sum + age, 0) / ages.length);
  }

  private averageSalary(people: Person[]): number {
    const salaries = people.map((person) => Number(person.salary.slice(1)));
    return Math.floor(salaries.reduce((sum, salary) => sum + salary, 0) / salaries.length);
  }
}
