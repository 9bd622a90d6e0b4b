// What approval must get right in real Jest. The port's own cases are in test/contracts.
import { run } from '../../support/runner';

const approve = (files) => run(files, { approve: true });
const OLD_HEADER = '// Jest Snapshot v1, https://goo.gl/fbAQLP\n\n';

it.each([
  [
    'the name of its environment',
    '/** @jest-environment node */ it("a", () => expect(1).toMatchInlineSnapshot(§));',
    '`1`',
  ],
  [
    'odd spacing',
    'it("é😀",()=>{expect( {a:1}.a as number )\n.toMatchInlineSnapshot(§) /* why */})',
    '`1`',
  ],
  [
    'property matchers',
    'it("a", () => {\n\texpect({ a: 1 }).toMatchInlineSnapshot({ a: expect.any(Number) }§);\n});',
    ', `\n\t\t{\n\t\t  "a": Any<Number>,\n\t\t}\n\t`',
  ],
  [
    'characters to escape',
    'it("a", () => expect("`${\\\\").toMatchInlineSnapshot(§));',
    '`"\\`\\${\\\\"`',
  ],
  [
    'blank lines',
    'it("a", () => expect("a\\n\\n b").toMatchInlineSnapshot(§));',
    '`\n  "a\n\n   b"\n`',
  ],
  [
    'a promise',
    'it("a", () => expect(Promise.resolve(1)).resolves.toMatchInlineSnapshot(§));',
    '`1`',
  ],
  ['rows that agree', 'it.each([1, 2])("%s", () => expect(1).toMatchInlineSnapshot(§));', '`1`'],
  [
    'calls out of order',
    'const b = () => expect(1).toMatchInlineSnapshot(§);\nit("a", () => { expect(1).toMatchInlineSnapshot(§); b(); });',
    '`1`',
  ],
])('adds only the snapshot to a test with %s', async (_, code, added) => {
  const config = { 'babel.config.js': 'throw 1;', 'prettier.config.js': 'throw 1;' };
  const { written } = await approve({ ...config, 'a.test.ts': code.replaceAll('§', '') });
  expect(written).toEqual({ 'a.test.ts': code.replaceAll('§', () => added) });
  expect((await run(written)).light).toBe('green');
});

it('gives text with LF and no BOM', async () => {
  const code = (snapshot) => `it('a', () =>\n  expect(1).toMatchInlineSnapshot(${snapshot}));\n`;
  const { written } = await approve({ 'a.test.js': `\uFEFF${code('').replaceAll('\n', '\r\n')}` });
  expect(written).toEqual({ 'a.test.js': code('`1`') });
});

it('keeps the header of an earlier Jest', async () => {
  const { written } = await approve({
    'a.test.ts': "it('a', () => expect(2).toMatchSnapshot());",
    '__snapshots__/a.test.ts.snap': `${OLD_HEADER}exports[\`a 1\`] = \`1\`;\n`,
  });
  expect(Object.values(written)).toEqual([`${OLD_HEADER}exports[\`a 1\`] = \`2\`;\n`]);
});

it('refuses two values for one inline snapshot', async () => {
  const verdict = await approve({
    'a.test.ts': "\nit.each([1, 2])('%s', (n) => expect(n).toMatchInlineSnapshot());",
  });
  expect(verdict).toMatchObject({ light: 'amber', problems: [{ file: 'a.test.ts', line: 2 }] });
  expect(verdict.written).toBeUndefined();
});
