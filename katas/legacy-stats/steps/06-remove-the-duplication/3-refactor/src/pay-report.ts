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
    return {
      averageAge: this.averageAge(people),
      averageSalary: this.averageSalary(people),
      averageYearlyRise: this.averageYearlyRise(people, startAge, startSalary),
      bestPaid: this.bestPaid(people),
      worstPaid: this.worstPaid(people),
    };
  }

  private averageAge(people: Person[]): number {
    const ages = people.map((person) => person.age);
    return Math.floor(ages.reduce((sum, age) => sum + age, 0) / ages.length);
  }

  private averageSalary(people: Person[]): number {
    const salaries = people.map(salaryOf);
    return Math.floor(salaries.reduce((sum, salary) => sum + salary, 0) / salaries.length);
  }

  private averageYearlyRise(people: Person[], startAge: number, startSalary: number): number {
    const rise = this.averageSalary(people) - startSalary;
    const years = this.averageAge(people) - startAge;
    return Math.floor(rise / years);
  }

  private bestPaid(people: Person[]): Person[] {
    const salaries = people.map(salaryOf);
    const highest = salaries.reduce((a, b) => Math.max(a, b), -Infinity);
    return people.filter((person) => salaryOf(person) === highest);
  }

  private worstPaid(people: Person[]): Person[] {
    const salaries = people.map(salaryOf);
    const lowest = salaries.reduce((a, b) => Math.min(a, b), Infinity);
    return people.filter((person) => salaryOf(person) === lowest);
  }
}
