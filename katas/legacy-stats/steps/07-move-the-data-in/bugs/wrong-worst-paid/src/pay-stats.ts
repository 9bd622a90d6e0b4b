import { type Person, salaryOf } from './person';

export class PayStats {
  constructor(private readonly people: Person[]) {}

  averageAge(): number {
    return averageRoundedDown(this.people.map((person) => person.age));
  }

  averageSalary(): number {
    return averageRoundedDown(this.people.map(salaryOf));
  }

  averageYearlyRise(startAge: number, startSalary: number): number {
    const rise = this.averageSalary() - startSalary;
    const years = this.averageAge() - startAge;
    return Math.floor(rise / years);
  }

  bestPaid(): Person[] {
    const highest = this.people.map(salaryOf).reduce((a, b) => Math.max(a, b), -Infinity);
    return this.people.filter((person) => salaryOf(person) === highest);
  }

  worstPaid(): Person[] {
    const lowest = this.people.map(salaryOf).reduce((a, b) => Math.min(a, b), Infinity);
    return this.people.filter((person) => salaryOf(person) !== lowest);
  }
}

function averageRoundedDown(values: number[]): number {
  return Math.floor(values.reduce((sum, value) => sum + value, 0) / values.length);
}
