import { hasRequirements } from '../../../src/kata/kata';
import { findKata, listKatas } from '../../../src/kata/node/catalogue';
import { readOpenKata } from '../../../src/kata/open/open-kata';
import { writeFiles } from '../../../src/node/disk';
import { kataJson } from '../../support/commands';
import { folder } from '../../support/folders';

/** The mutants that do the same as the solution for every input that the statement allows. */
const EQUIVALENT = {};

const names = listKatas()
  .filter(hasRequirements)
  .map(({ name }) => name);

it.each(names)(
  'the checks of %s catch every mutant of its solution',
  (name) => {
    const { checks, solution } = readOpenKata(findKata(name));
    const dir = folder();
    writeFiles(dir, solution.files);
    writeFiles(
      dir,
      new Map([...checks.files].map(([at, it]) => [at.replace('checks', 'test'), it])),
    );

    const { killed, survived } = kataJson(['mutate', dir]);
    expect(killed).toBeGreaterThan(0);
    expect(survived.map(({ original, replacement }) => `${original} → ${replacement}`)).toEqual(
      EQUIVALENT[name] ?? [],
    );
  },
  600_000,
);
