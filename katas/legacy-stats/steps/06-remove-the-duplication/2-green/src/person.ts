export interface Person {
  name: string;
  age: number;
  /** Whole pounds after a pound sign, such as '£27888'. */
  salary: string;
}

export function salaryOf(person: Person): number {
  return Number(person.salary.slice(1));
}
