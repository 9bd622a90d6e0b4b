import type { Person } from './person';

export class PayReport {
  toJson(people: Person[], startAge: number, startSalary: number): string {
    let a = 0;
    let s = 0;
    let hi = -Infinity;
    let lo = Infinity;
    for (const p of people) {
      a += p.age;
      s += Number(p.salary.slice(1));
      if (Number(p.salary.slice(1)) > hi) hi = Number(p.salary.slice(1));
      if (Number(p.salary.slice(1)) < lo) lo = Number(p.salary.slice(1));
    }
    const d = Math.floor(s / people.length) - startSalary;
    return JSON.stringify({
      averageAge: Math.floor(a / people.length),
      averageSalary: Math.floor(s / people.length),
      averageYearlyRise: Math.floor(d / (Math.floor(a / people.length) - startAge)),
      bestPaid: people.filter((p) => Number(p.salary.slice(1)) === hi),
      worstPaid: people.filter((p) => Number(p.salary.slice(1)) !== lo),
    });
  }
}
