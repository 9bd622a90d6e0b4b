// Three engines in one seat, behind the proxy of the workshop guide, with a host that is killed.
import { textAt } from '../../../src/common/files';
import { phaseFiles } from '../../../src/kata/changes';
import { findKata } from '../../../src/kata/node/catalogue';
import { launchBrowser, launchFirefox } from '../../support/browser';
import { eventually } from '../../support/commands';
import { SOURCE, TESTS } from '../../support/learner';
import { learnerIn } from '../../support/learner-in-any-engine';
import { freePort, startProxy } from '../../support/proxy';
import { cleanUp, kata, newFolder, startHost, stop } from '../../support/room';
import { describeWebKit, launchWebKit } from '../../support/webkit';

const browsers = [];
afterEach(async () => {
  await Promise.all(browsers.splice(0).map((browser) => browser.close()));
  await cleanUp();
});

async function open(launch, address) {
  browsers.push(await launch());
  const page = await browsers.at(-1).newPage();
  await page.goto(address);
  const me = { ...learnerIn(page), page };
  await me.sees('#seat', /Otters/);
  return me;
}

describeWebKit('in Chromium, Firefox and WebKit', () => {
  it('finishes five steps in ping-pong, and the debrief has every run and turn', async () => {
    const [port, dir] = [await freePort(), newFolder()];
    const flags = ['--kata=fizzbuzz', `--public-url=http://127.0.0.1:${port}/room`];
    let host = await startHost(dir, ...flags);
    const proxy = `location /room/ { proxy_pass ${new URL(host.coach).origin}/; }`;
    await startProxy(port, `listen 127.0.0.1:${port}; ${proxy}`);

    const code = host.join.split('/').at(-1);
    const first = await open(
      launchBrowser,
      `${host.book}fizzbuzz/practise.html#room=${code}&name=Otters`,
    );
    await first.press('Constraints');
    await first.page.getByLabel('ping-pong').check();
    await first.press('Close');
    await first.press('Invite');
    const link = await first.page.getByLabel('Pair link').inputValue();
    await first.press('Close');
    const people = [first, await open(launchFirefox, link), await open(launchWebKit, link)];
    await first.sees('.people', /Person 2Person 3$/);

    const lights = [];
    let turn = 0;
    const driver = () => people[turn % people.length];
    for (const step of findKata().steps.slice(0, 5)) {
      for (const phase of step.phases) {
        const files = phaseFiles(phase);
        const isKilled = step.number === 3 && phase.kind === 'red';
        for (const path of [TESTS, SOURCE].filter((it) => files.has(it)))
          await driver().write(path, textAt(files, path));
        if (isKilled) await stop(host.process, 'SIGKILL');
        const wasRed = ['red', 'amber'].includes(lights.at(-1));
        lights.push(await driver().run());
        if (isKilled) host = await startHost(dir, ...flags);
        if (lights.at(-1) !== 'green' && !wasRed) turn++;
        await driver().sees('#driver', 'You have the keyboard.');
        await driver().settled();
      }
      await driver().press('Next');
      for (const person of people) await person.sees('#title', `Step 0${step.number + 1}`);
    }

    expect(turn).toBeGreaterThanOrEqual(5);
    const letters = lights.map((light) => light[0].toUpperCase()).join('');
    for (const person of people) expect(await person.text('#strip')).toBe(letters);
    await eventually(async () => {
      const [pair] = JSON.parse((await kata(dir, 'review', '.kata-room', '--json')).stdout).pairs;
      expect(pair.runs.map(({ light }) => light)).toEqual(lights);
      expect(pair.turns.map(({ driver: name }) => name.at(-1)).join('')).toBe(
        '123'.repeat(3).slice(0, turn + 1),
      );
    });
  }, 400_000);
});
