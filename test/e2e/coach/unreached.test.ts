import { IMPORT, learner, says, SOURCE, TESTS } from '../../support/learner';

const source = `export class FizzBuzz {
  generate(): string[] {
    return ['1'];
  }
  unused(): number {
    return Date.now() > 0 ? 1 : 2;
  }
}`;

it.each([
  ['green', '1'],
  ['red', '2'],
])('gives each line that no test reaches, on %s', async (light, expected) => {
  const { coach, save } = await learner({ name: null });
  await save({ [SOURCE]: source, [TESTS]: IMPORT + says(1, expected) });
  expect(await coach.addIdleAdvice(await coach.check())).toMatchObject({
    facts: { verdict: { light } },
    unreached: [{ file: SOURCE, line: 6 }],
  });
});
