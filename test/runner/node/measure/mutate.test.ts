import { kataJson } from '../../../support/commands';
import { folder } from '../../../support/folders';

function survivors(source, test) {
  const dir = folder({
    'src/a.js': source,
    'test/a.test.js': `const a = require('../src/a');\n${test}`,
  });
  return kataJson(['mutate', dir]).survived.map(({ replacement }) => replacement);
}

it('does not take source that needs many laps for a loop', () => {
  const source = 'let sum = 0;\nfor (const _ of Array(3_000_000)) sum = 7;\nexports.sum = sum;';
  expect(survivors(source, "it('a', () => expect(a.sum).toBe(7));")).toContain('3000001');
});

it('catches a loop although the test expects an error', () => {
  const source = 'exports.fail = (n) => {\n  while (n) { n = null; }\n  throw new Error();\n};';
  const test = "it('a', () => expect(() => a.fail(1)).toThrow());";
  // With its condition false the loop is skipped, which this test cannot tell.
  expect(survivors(source, test)).toEqual(['false']);
});
