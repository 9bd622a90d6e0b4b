import { EVERY_3, ONE, ONLY_3, THREE, toyPractice, toySource, toyTests } from '../support/toy';

const BROKEN = toySource("n === 3 ? 'Fizz' : 0");
const TWO = "says(2, '2')";

it.each([
  ['only the source changed', [BROKEN], 'go-back'],
  [
    'both changed, and the tests pass on the last green',
    [{ ...BROKEN, ...toyTests(ONE, TWO, THREE) }],
    'go-back',
  ],
  [
    'a new test fails on the last green too',
    [{ ...BROKEN, ...toyTests(ONE, "says(6, 'Fizz')") }],
    'make-pass',
  ],
  ['only the tests changed', [toyTests("says(6, 'Fizz')")], 'make-pass'],
  ['a test was being made to pass', [toyTests(ONE, THREE, "says(6, 'Fizz')"), BROKEN], 'make-pass'],
  [
    'that test is gone again',
    [toyTests(ONE, THREE, "says(6, 'Fizz')"), { ...BROKEN, ...toyTests(ONE, THREE) }],
    'go-back',
  ],
  [
    'right code fails a wrong test',
    [toyTests(ONE, THREE, "says(6, '6')"), toySource(EVERY_3)],
    'mend-test',
  ],
])('after a green, when %s, says %s twice', async (_, saves, action) => {
  const { save } = await toyPractice();
  await save(toyTests(ONE, THREE));
  await save(toySource(ONLY_3));
  let report;
  for (const files of saves) report = await save(files);
  expect([report.action, (await save({})).action]).toEqual([action, action]);
});

it.each([
  [BROKEN, /by hand or with `kata revert`/],
  [{ ...BROKEN, ...toyTests(ONE, TWO, THREE) }, /would take back your changes to the tests too/],
])('offers revert only where it costs no test (%#)', async (files, task) => {
  const { save } = await toyPractice();
  await save(toyTests(ONE, THREE));
  await save(toySource(ONLY_3));
  expect((await save(files)).task).toMatch(task);
});

it('lets a learner take their code out, to see a test fail that never has', async () => {
  const { save } = await toyPractice();
  await save({ ...toyTests(ONE, THREE), ...toySource(ONLY_3) });
  expect([(await save(toySource('n'))).action, (await save({})).action]).toEqual([
    'make-pass',
    'make-pass',
  ]);
});
