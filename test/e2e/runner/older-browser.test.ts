// The newest Chromium has APIs that other browsers lack, so these tests take them away.
import { textFiles } from '../../../src/core/files';
import { candidatesOf, toProject } from '../../../src/core/project';
import { launchBrowser } from '../../support/browser';
import { pageRunner } from '../../support/page-runner';

const page = pageRunner(() => launchBrowser(['--js-flags=--no-harmony-temporal']));
const run = (code) =>
  page.run(toProject('.', candidatesOf(textFiles({ 'a.test.ts': code })), []), { seconds: 30 });

it('gives the light with no Temporal, under fake timers too', async () => {
  expect(await page.page().evaluate('typeof Temporal')).toBe('undefined');
  const code = "it('a', () => { jest.useFakeTimers({ now: 5 }); expect(Date.now()).toBe(5); });";
  expect(await run(code)).toMatchObject({ light: 'green', problems: [] });
});
