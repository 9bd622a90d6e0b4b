// The room behind a real proxy. In the browser its name is made up, so it is no secure context.
import { type Browser, chromium } from 'playwright-core';
import { findChromium, seriousAxeFindings } from '../../support/browser';
import { eventually, onPosix } from '../../support/commands';
import { newLaptop, runPrinted } from '../../support/printed';
import { freePort, newCertificate, startProxy } from '../../support/proxy';
import { ask, cards, cleanUp, event, newFolder, sit, startHost, stop } from '../../support/room';

let browser: Browser;
beforeAll(async () => {
  const args = ['--no-proxy-server', '--host-resolver-rules=MAP room.test 127.0.0.1'];
  browser = await chromium.launch({ executablePath: findChromium(), args });
});
afterAll(() => browser.close());
afterEach(cleanUp);

onPosix.each([
  ['at its top', '/', 'proxy_pass HOST;'],
  ['under a path that it takes off', '/a/room/', 'proxy_pass HOST/;'],
  ['under a path that it leaves on', '/a/room/', 'proxy_pass HOST; proxy_set_header Host $host;'],
])('works behind a proxy %s', async (_, path, pass) => {
  const port = await freePort();
  const top = `http://room.test:${port}${path}`;
  const flag = `--public-url=${top.slice(0, -1)}`;
  const host = await startHost(newFolder(), flag);
  const { origin, pathname: secretPath } = new URL(host.coach);
  await startProxy(
    port,
    `listen 127.0.0.1:${port}; location ${path} { ${pass.replace('HOST', origin)} }`,
  );
  const viaProxy = { ...host, join: host.join.replace('room.test', '127.0.0.1') };
  const code = host.join.split('/').at(-1);

  const context = await browser.newContext();
  const [teacher, learner] = [await context.newPage(), await context.newPage()];
  await teacher.goto(top + secretPath.slice(1));
  await teacher.getByText(host.join).waitFor();
  expect([teacher.url(), await teacher.evaluate('isSecureContext')]).toEqual([
    `${top}coach`,
    false,
  ]);
  await sit(viaProxy, 'Pair 1', event({ light: 'red' }));
  await teacher.getByRole('button', { name: 'Start the timer' }).click();
  await teacher.getByText(/Swap in/).waitFor();
  await teacher.getByRole('button', { name: 'Pair 1' }).waitFor();
  const foreign = { origin: 'http://elsewhere.example' };
  expect((await ask(viaProxy.join, { present: event() }, foreign)).status).toBe(403);

  await learner.goto(`${host.join}/`);
  await learner.getByText(`npx kata join ${top}join/${code}`).waitFor();
  await learner.getByRole('button', { name: 'Join' }).click();
  await learner.getByText('Type a name first').waitFor();
  expect(await seriousAxeFindings(learner)).toEqual([]);
  await learner.getByRole('textbox', { name: 'Name' }).fill(' Pair  2 & é#');
  await learner.getByRole('button', { name: 'Join' }).click();
  await learner.waitForURL(
    `${top}book/tiny/practise.html#room=${code}&name=Pair%202%20%26%20%C3%A9%23`,
  );
  await learner.goto(top);
  expect(learner.url()).toBe(`${top}book/`);

  // The proxy answers for a host that is away, which would end a plain stream for good.
  await stop(host.process);
  await teacher.getByText('The host is away').waitFor();
  await startHost(host.dir, flag);
  await sit(viaProxy, 'Pair 3');
  await teacher.getByRole('button', { name: 'Pair 3' }).waitFor();
  await context.close();
});

onPosix('lets a terminal join over https, under a path', async () => {
  const [port, { key, certificate }, dir] = [await freePort(), newCertificate(), newLaptop()];
  const host = await startHost(newFolder(), `--public-url=https://127.0.0.1:${port}/room`);
  await startProxy(
    port,
    `listen 127.0.0.1:${port} ssl; ssl_certificate ${certificate}; ssl_certificate_key ${key};
    location /room/ { proxy_pass ${new URL(host.coach).origin}/; }`,
  );
  const run = (command) =>
    runPrinted(dir, `NODE_EXTRA_CA_CERTS=${certificate} npx kata ${command}`);
  await expect(runPrinted(dir, `npx kata join ${host.join}`)).rejects.toThrow('CERT');
  await run(`join ${host.join} --yes`);
  await run('goto 2');
  await eventually(async () => {
    await run('check');
    expect(await cards(host)).toMatchObject([{ kata: 'tiny', step: 2 }]);
  });
});
