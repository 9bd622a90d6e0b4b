// Where a browser's engine cannot match Node's, the page says so and gives no red.
import { textFiles } from '../../../src/common/files';
import { candidatesOf, toProject } from '../../../src/runner/project';
import { describeEngines } from '../../support/engines';
import { pageRunner } from '../../support/page-runner';

const inTest = (code) => `it('a', async () => {\n${code}\n});`;
const projectOf = (code) => toProject('.', candidatesOf(textFiles({ 'a.test.ts': code })), []);
const SUM = 'const sum = (n: number): number => (n === 0 ? 0 : n + sum(n - 1));';

describeEngines((launch) => {
  const page = pageRunner(launch);
  const run = (code) => page.run(projectOf(inTest(code)), { seconds: 30 });

  it("is amber at the limit of the browser's stack, and names it", async () => {
    expect(await run(`${SUM} sum(-1);`)).toMatchObject({
      light: 'amber',
      cause: 'stack-overflow',
      problems: [
        { line: 2, message: expect.stringMatching(/"a".*this browser.*without end.*terminal/s) },
      ],
    });
  });

  it('is not red for a depth that Node has room for', async () => {
    const { cause, light } = await run(`${SUM} expect(sum(7000)).toBe(24_503_500);`);
    expect(['green', 'stack-overflow']).toContain(cause ?? light);
  });

  it.each([
    ["void new Response('').body;", 'Response.body'],
    ["await new Response('').blob();", 'Response.blob'],
    ['new Blob([]);', 'Blob'],
    [
      "new Response('', { headers: { 'Set-Cookie': 'a=1' } });",
      'a Response with the header set-cookie',
    ],
    ["expect([new Response('a')]).toEqual([new Response('b')]);", 'a comparison of two Responses'],
    ['void require.cache;', 'require.cache'],
    ['void module.parent;', 'module.parent'],
    ["jest.replaceProperty(process, 'argv', []);", 'process.argv'],
  ])('is amber for `%s`, and names it', async (code, what) => {
    expect(await run(code)).toMatchObject({
      light: 'amber',
      problems: [{ line: 2, message: expect.stringContaining(`cannot run ${what}.`) }],
    });
  });

  it('stops endless growth of small integers', async () => {
    expect(await run('const all = []; for (let n = 0; ; n++) all.push(n);')).toMatchObject({
      cause: 'crash',
      problems: [{ message: expect.stringContaining('ran out of memory') }],
    });
  });
});
