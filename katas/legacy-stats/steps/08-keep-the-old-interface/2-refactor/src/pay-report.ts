import { PayStats } from './pay-stats';
import type { Person } from './person';

export interface Figures {
  averageAge: number;
  averageSalary: number;
  averageYearlyRise: number;
  bestPaid: Person[];
  worstPaid: Person[];
}

/** Adapts PayStats to the interface that existing callers use. */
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
}
