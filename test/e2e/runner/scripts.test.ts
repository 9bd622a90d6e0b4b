// How the workers' scripts reach a page.
import { readFileSync, renameSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { textFiles } from '../../../src/common/files';
import { candidatesOf, toProject } from '../../../src/runner/project';
import { launchBrowser } from '../../support/browser';
import { read, root, write } from '../../support/folders';
import { remoteRunner, runnerSite } from '../../support/page-runner';

const projectWith = (test) => toProject('.', candidatesOf(textFiles({ 'a.test.ts': test })), []);
const PROJECT = projectWith("it('é', () => {});");
const built = (name) => read(root, `dist/browser/worker-${name}.js`);

let browser;
beforeAll(
  async () =>
    (browser = await launchBrowser([
      '--host-resolver-rules=MAP room.test 127.0.0.1',
      '--no-proxy-server',
    ])),
);
afterAll(() => browser.close());

async function open(address) {
  const page = await browser.newPage();
  await page.goto(address);
  return remoteRunner(() => page);
}

it('works under any path of plain HTTP, and loads only what a light needs', async () => {
  const { dir } = runnerSite();
  const asked = [];
  const server = createServer(({ url }, response) => {
    const path = decodeURI(url).replace('/any/path/', '');
    if (!/\.(js|html)$/.test(path)) return void response.end();
    asked.push(path.replace(/.*\//, ''));
    response.setHeader('Content-Type', path.endsWith('.js') ? 'text/javascript' : 'text/html');
    response.end(readFileSync(join(dir, path)));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    const runner = await open(
      `http://room.test:${(server.address() as AddressInfo).port}/any/path/kata/index.html`,
    );
    expect(await runner.page().evaluate('isSecureContext')).toBe(false);
    await runner.call('warmUp');
    expect((await runner.run(PROJECT)).light).toBe('green');
    expect(asked.sort()).toEqual(['index.html', 'page.js', 'worker-jest.js', 'worker-language.js']);

    const typed = "import fc from 'fast-check'; it('a', () => void fc.nat('1'));";
    const { problems } = await runner.run(projectWith(typed));
    expect(problems).toMatchObject([{ message: expect.stringContaining('NatConstraints') }]);
    expect(asked.slice(-2)).toEqual(['worker-fast-check.js', 'worker-node-types.js']);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

it.each(['worker-jest.js', 'worker-language.js'])(
  'says that %s is missing, and tries again',
  async (name) => {
    const { dir, address } = runnerSite();
    const [here, away] = [join(dir, 'the scripts', name), join(dir, name)];
    renameSync(here, away);
    const runner = await open(address);
    await runner.call('warmUp');
    await expect(runner.run(PROJECT)).rejects.toEqual({
      message: `${name} did not load.`,
      next: expect.stringContaining('try again'),
    });
    renameSync(away, here);
    expect((await runner.run(PROJECT)).light).toBe('green');
  },
);

it('says why a worker does not start', async () => {
  const { dir, address } = runnerSite();
  write(dir, { 'the scripts/worker-jest.js': "document.currentScript.workerSource = 'tooOld()';" });
  await expect((await open(address)).run(PROJECT)).rejects.toMatchObject({
    message: expect.stringMatching(/^Jest did not run.*tooOld/),
  });
});

it('needs under 1.45 MB of scripts before the first light', () => {
  const scripts = [built('jest'), built('language'), read(root, 'dist/browser/practise.js')];
  expect(scripts.reduce((sum, text) => sum + gzipSync(text).length, 0)).toBeLessThan(1_450_000);
});

it.each([
  ['jest', 'jest-circus'],
  ['language', 'typescript'],
  ['node-types', '@types/node'],
  ['mutants', '@stryker-mutator/instrumenter'],
])("carries the licences of the worker '%s', and no path of this machine", (name, some) => {
  const [licences] = built(name).split('*/');
  expect(licences).toMatch(new RegExp(`${some} \\d`));
  expect(built(name).includes(root)).toBe(false);
});
