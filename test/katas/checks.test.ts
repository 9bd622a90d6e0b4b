import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../../src/common/text';
import { findKata, listKatas } from '../../src/kata/node/catalogue';
import { read, root } from '../support/folders';
import { learner } from '../support/learner';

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

it("names the day on which a teller was made, since a learner's code may read the date then", async () => {
  const me = await learner({ name: 'bank-statement', at: 2 });
  await me.copy(me.kata.steps[1].phases.at(-1));
  const code = read(me.dir, 'src/bank.ts');
  const early = code
    .replace('this.calendar.today()', 'this.day')
    .replace(/class Teller \{/, '$&\n  private day: string;')
    .replace(/(class Teller[^]*?\)) \{\}/, '$1 { this.day = calendar.today(); }');
  const { counterexample } = await me.save({ 'src/bank.ts': early });
  expect(counterexample).toMatch(/a teller made on 2029-12-31, then deposit.*date: 2029-12-31/);
});
