// Generates people and starting values, and compares the figures that two sources give for them.
import fc from 'fast-check';
import type { Person } from '../src/person';
import { compare, show } from './compare';

export type Inputs = [people: Person[], startAge: number, startSalary: number];

const FIGURES = ['averageAge', 'averageSalary', 'averageYearlyRise', 'bestPaid', 'worstPaid'];

/** A few close values make ties likely, and an average age that is the starting age. */
const fewOrAny = (few: number[], any: fc.Arbitrary<number>) =>
  fc.oneof({ withCrossShrink: true }, fc.constantFrom(...few), any);

const ages = fewOrAny([20, 21, 22], fc.integer({ min: 16, max: 110 }));
export const pounds = fewOrAny([1000, 1001, 900, 0], fc.integer({ min: 0, max: 2_000_000 }));

const earning = (pay: fc.Arbitrary<number>) => fc.array(fc.tuple(ages, pay), { maxLength: 7 });

/** With only two salaries among them, three or more people often tie. */
const staff = fc
  .oneof({ withCrossShrink: true }, earning(fc.constantFrom(1000, 1001)), earning(pounds))
  .map((rows) => rows.map(([age, pay], at) => ({ name: 'ABCDEFG'[at], age, salary: `£${pay}` })));

export const anyInputs: fc.Arbitrary<Inputs> = fc.tuple(staff, ages, pounds);

/** Only toJson has a settled answer where a figure divides by 0. */
export const inputsWithFigures = anyInputs.filter(([people, startAge]) => {
  const years = people.reduce((sum, { age }) => sum + age, 0);
  return people.length > 0 && Math.floor(years / people.length) !== startAge;
});

interface Figures {
  inputs: fc.Arbitrary<Inputs>;
  yours(...inputs: Inputs): object;
  rules(...inputs: Inputs): object;
  /** Completes "For …". */
  say(...inputs: Inputs): string;
  runs?: number;
}

/** It asks for one figure at a time, so that a counterexample names only one that is wrong. */
export function compareFigures({ inputs, yours, rules, say, runs = 200 }: Figures): Promise<void> {
  const ask =
    (code: Figures['yours']) =>
    ([[people, ...start], figure]: [Inputs, string]) =>
      `${sayFigure(Reflect.get(code(copy(people), ...start), figure))} as ${figure}`;
  return compare({
    inputs: fc.tuple(inputs, fc.constantFrom(...FIGURES)),
    yours: ask(yours),
    rules: ask(rules),
    sayInput: ([given]) => say(...given),
    sayResult: String,
    runs,
  });
}

/** Sorting the people in place gives the right figures, and changes the caller's list. */
export function compareLists(use: Figures['yours'], say: Figures['say']): Promise<void> {
  return compare({
    inputs: inputsWithFigures,
    yours: ([people, ...start]) => {
      const list = copy(people);
      use(list, ...start);
      return list;
    },
    rules: ([people]) => people,
    sayInput: (given) => say(...given),
    sayResult: (list) => `the caller's list back as ${sayFigure(list)}`,
    runs: 30,
  });
}

export function sayPeople(people: Person[]): string {
  return `[${people.map(sayPerson).join(', ')}]`;
}

export function sayPerson({ name, age, salary }: Person): string {
  return `{ name: '${name}', age: ${age}, salary: '${salary}' }`;
}

export function sayCall(method: string): Figures['say'] {
  return (people, startAge, startSalary) =>
    `${method}(${sayPeople(people)}, ${startAge}, ${startSalary})`;
}

/** People go by their names, and -0 is as good as 0. */
function sayFigure(figure: unknown): string {
  if (!Array.isArray(figure)) return figure === 0 ? '0' : show(figure);
  return `[${figure.map((person) => person?.name ?? show(person)).join(', ')}]`;
}

function copy(people: Person[]): Person[] {
  return people.map((person) => ({ ...person }));
}
