import { withOuterApart, withoutMarks } from '../../src/runner/outer';
import { summary } from '../../src/runner/verdict';
import { runTest } from '../support/runner';

const INNER = "it('inner', () => expect(1).toBe(1));";
const outer = (body) => `${INNER}\nit.failing('outer', () => { ${body} });`;

it('says why an outer test fails, and counts it apart', async () => {
  const verdict = await runTest(outer('expect(1).toBe(2);'));
  expect(verdict).toMatchObject({ light: 'green', outerLight: 'red', passed: 2 });
  expect(summary(verdict)).toBe('inner: 1 passed');
  expect(withoutMarks(verdict)).toMatchObject({
    light: 'red',
    tests: [{}, { line: 2, kind: 'assertion', message: expect.stringContaining('Received: 1') }],
  });
});

it('is red as Jest is when an outer test passes, until that is set apart', async () => {
  const verdict = await runTest(outer('expect(1).toBe(1);'));
  expect([verdict.light, verdict.outerLight]).toEqual(['red', undefined]);
  expect(verdict.tests[1].message).toContain('.failing');
  expect(withOuterApart(verdict)).toMatchObject({ light: 'green', outerLight: 'green' });
});

it.each(['beforeAll', 'beforeEach', 'afterEach'])('does not excuse a broken %s', async (hook) => {
  const code = `${hook}(() => { throw new Error('no'); }); it.failing('a', () => expect(1).toBe(2));`;
  expect(withOuterApart(await runTest(code)).light).toBe('red');
});

it.each([
  ['an assertion that never ran', 'expect.assertions(1);'],
  ['an assertion that an error cut off', "expect.hasAssertions(); throw new Error('no');"],
  ['a failure after the test', "setTimeout(() => expect(1).toBe(2), 5); throw new Error('no');"],
])('does not excuse %s, as Jest does not', async (_, body) => {
  const verdict = await runTest(outer(body));
  expect([verdict.light, verdict.outerLight]).toEqual(['red', undefined]);
});

it('excuses a snapshot that differs', async () => {
  const verdict = await runTest(outer('expect(1).toMatchInlineSnapshot(`2`);'));
  expect(verdict).toMatchObject({ light: 'green', outerLight: 'red' });
});
