import { readLesson } from '../../src/kata/contents';
import { findKata, listKatas } from '../../src/kata/node/catalogue';
import { kataJson } from '../support/commands';

describe.each(listKatas().map(({ name }) => name))('the last step of %s', (name) => {
  const step = findKata(name).steps.at(-1);

  it('has full branch coverage', () => {
    const { lines, branches } = kataJson([
      'test',
      step.name,
      '--kata',
      name,
      '--coverage',
    ]).coverage;
    expect(lines.total).toBeGreaterThan(0);
    expect([lines.covered, branches.covered]).toEqual([lines.total, branches.total]);
  });

  it('has no surviving mutant but those that its lesson explains', () => {
    const { killed, survived } = kataJson(['mutate', step.name, '--kata', name]);
    expect(killed).toBeGreaterThan(0);
    expect(survived).toMatchObject(step.survivors);
    step.survivors.forEach(({ replacement }) => expect(readLesson(step)).toContain(replacement));
  }, 600_000);
});
