import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../../src/common/text';
import { findKata, listKatas } from '../../src/kata/node/catalogue';
import { root } from '../support/folders';

describe.each(listKatas().map(({ name }) => name))('%s', (name) => {
  const kata = findKata(name);

  it('has the same compare.ts as a new kata', () => {
    const template = readFileSync(join(root, 'templates/kata/steps/checks/compare.ts'));
    expect(decode(kata.read('steps/checks/compare.ts'))).toBe(decode(template));
  });

  it('has a goal or a question for each refactoring', () => {
    const bare = kata.steps
      .flatMap(({ phases }) => phases)
      .filter(({ kind, goals, question }) => kind === 'refactor' && !goals.length && !question);
    expect(bare.map((phase) => phase.label())).toEqual([]);
  });
});
