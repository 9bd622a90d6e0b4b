// The browsers that tests run in have APIs that older ones lack, so these tests take them away.
import { textFiles } from '../../../src/common/files';
import { candidatesOf, toProject } from '../../../src/runner/project';
import { launchBrowser, launchFirefox } from '../../support/browser';
import { describeEngines } from '../../support/engines';
import { takeAwayScript } from '../../support/floor/take-away';
import { read, write } from '../../support/folders';
import { pageRunner, runnerSite } from '../../support/page-runner';

const projectOf = (texts) => toProject('.', candidatesOf(textFiles(texts)), []);
const inTest = (code) => projectOf({ 'a.test.ts': `it('a', () => { ${code} });` });

/** The address of a page whose workers run this code before their own. */
function siteWith(code: string, workers: string[]): string {
  const { dir, address } = runnerSite();
  const source = 'document.currentScript.workerSource';
  for (const script of workers.map((name) => `the scripts/worker-${name}.js`))
    write(dir, {
      [script]: `${read(dir, script)}${source} = ${JSON.stringify(code)} + ${source};`,
    });
  return address;
}

describe('with no Temporal', () => {
  const runner = pageRunner(() => launchBrowser(['--js-flags=--no-harmony-temporal']));

  it('gives the light, under fake timers too', async () => {
    expect(await runner.page().evaluate('typeof Temporal')).toBe('undefined');
    const project = inTest('jest.useFakeTimers({ now: 5 }); expect(Date.now()).toBe(5);');
    expect(await runner.run(project, { seconds: 30 })).toMatchObject({
      light: 'green',
      problems: [],
    });
  });
});

// Not in Chromium: the oldest has V8's hooks for stacks, which this takes away too.
describe('with nothing that one of the oldest browsers lacks', () => {
  const runner = pageRunner(launchFirefox);

  it('gives lights, lines and mutants', async () => {
    await runner.page().goto(siteWith(takeAwayScript(), ['jest', 'language', 'mutants']));
    await runner.page().evaluate(takeAwayScript());
    const red = await runner.run(inTest("\nexpect('groupBy' in Object).toBe(true);"), {
      seconds: 30,
    });
    expect(red.tests).toMatchObject([{ kind: 'assertion', failedAt: { line: 2 } }]);

    const project = projectOf({
      'src/sum.ts': 'export const sum = (a: number, b: number) => a + b;',
      'a.test.ts': `import { sum } from './src/sum';
        it('adds', () => { jest.useFakeTimers(); expect(sum(1, 2)).toMatchInlineSnapshot('3'); });`,
    });
    const green = await runner.run(project, { seconds: 30 });
    expect(green.light).toBe('green');
    expect(JSON.stringify(await runner.mutants(project, green))).toContain('a - b');
  });
});

describeEngines((launch) => {
  const runner = pageRunner(launch);

  it("gives the cause, and no light, when Jest's worker fails as it starts", async () => {
    await runner.page().goto(siteWith('delete String.prototype.matchAll;', ['jest']));
    await expect(runner.run(inTest(''))).rejects.toEqual({
      message: expect.stringMatching(/^Jest did not run .*matchAll/),
      next: expect.stringContaining('newer browser'),
    });
  });
});
