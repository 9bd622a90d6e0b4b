export interface Person {
  name: string;
  age: number;
  /** Whole pounds after a pound sign, such as '£27888'. */
  salary: string;
}
