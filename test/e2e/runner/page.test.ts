// What only the page's runner has to do.
import { textFiles } from '../../../src/common/files';
import { candidatesOf, toProject } from '../../../src/runner/project';
import { describeEngines } from '../../support/engines';
import { pageRunner } from '../../support/page-runner';

const inTest = (code) => `it('a', async () => {\n${code}\n});`;
const projectOf = (code) => toProject('.', candidatesOf(textFiles({ 'a.test.ts': code })), []);

describeEngines((launch) => {
  const page = pageRunner(launch);
  const run = (code, options = {}) => page.run(projectOf(code), { seconds: 30, ...options });

  it.each([
    ["require('node:fs');", "the module 'node:fs'"],
    ["await import('path');", "the module 'path'"],
    ["require('lodash');", "the module 'lodash'"],
    ["jest.doMock('fs', () => ({}));", "the module 'fs'"],
    ['void process.argv;', 'process.argv'],
    ["Buffer.from('a');", 'Buffer'],
    ["await fetch('data:,');", 'fetch'],
    ['new MessageChannel();', 'MessageChannel'],
    ['jest.useFakeTimers({ legacyFakeTimers: true });', 'legacy fake timers'],
  ])('is amber for `%s`, even where it is caught', async (code, what) => {
    expect(await run(inTest(`try { ${code} } catch {}`))).toMatchObject({
      light: 'amber',
      problems: [
        { file: 'a.test.ts', line: 2, message: expect.stringContaining(`cannot run ${what}.`) },
      ],
    });
  });

  it.each([
    ["import { join } from 'node:path';\nit('a', () => void join());", "the module 'node:path'"],
    ["it.concurrent('a', async () => {});", 'concurrent tests'],
    [`/** @jest-environment jsdom */\n${inTest('')}`, 'the test environment jsdom'],
  ])('names what it cannot run in `%s`', async (code, what) => {
    expect((await run(code)).problems).toMatchObject([
      { message: expect.stringContaining(`cannot run ${what}.`) },
    ]);
  });

  it("hides the browser's storage, network and messages", async () => {
    const names =
      'self postMessage onmessage close indexedDB caches importScripts XMLHttpRequest EventSource Worker location';
    const code = `expect('${names}'.split(' ').filter((name) => name in globalThis)).toEqual([]);`;
    expect((await run(inTest(code))).tests).toMatchObject([{ status: 'passed', message: '' }]);
  });

  it.each([
    ['objects', 'const all = []; for (let n = 0; ; n++) all.push({ n, word: `${n}` });'],
    ['large arrays', 'const all = []; for (;;) all.push(new Array(1e6).fill(0));'],
    ['the values of a generator', 'function* all() { for (;;) yield 1; } void [...all()];'],
    ['a map', 'const all = new Map(); for (let n = 0; ; n++) all.set(n, new Uint8Array(1e6));'],
  ])('stops endless growth of %s, and is clean afterwards', async (_, code) => {
    expect(await run(inTest(code))).toMatchObject({
      cause: 'crash',
      problems: [{ line: 2, message: expect.stringContaining('ran out of memory') }],
    });
    expect((await run(inTest(''))).light).toBe('green');
  });

  it('lets a test hold a million things', async () => {
    const code =
      'const all = [], big = Array(1e6); for (let n = 0; n < 1e6; n++) all.push(big, { n });';
    expect((await run(inTest(code))).light).toBe('green');
  });

  it.each([
    'Array.prototype.map = Array.prototype.push = null as never;',
    'Promise.prototype.then = null as never;',
    '(Object.prototype as any).get = 1;',
    'Object.freeze(globalThis);',
    'Error.prepareStackTrace = Error.captureStackTrace = undefined as never;',
  ])('is not green for a failure after `%s`, and is clean afterwards', async (code) => {
    expect((await run(inTest(`${code} expect(1).toBe(2);`), { seconds: 1 })).light).not.toBe(
      'green',
    );
    expect((await run(inTest('expect([1].map(String)).toEqual([]);'))).tests).toMatchObject([
      { kind: 'assertion', failedAt: { line: 2 } },
    ]);
  });

  it('gives up a loop that a newer run supersedes', async () => {
    await expect(
      run(inTest('for (;;);'), { abortAfter: 300, reason: 'newer', seconds: 600 }),
    ).rejects.toBe('newer');
    expect((await run(inTest(''))).light).toBe('green');
  });
});
