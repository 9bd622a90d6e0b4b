import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser, seriousAxeFindings } from '../support/browser';
import { commit, git, kata, kataJson, repository } from '../support/commands';
import { contents, folder, read } from '../support/folders';
import { game, learner, says, SOURCE } from '../support/learner';
import { codeOf, failing, roomLog, testOf } from '../support/room-log';

const browser = launchBrowser();
afterAll(async () => (await browser).close());

const test = (n) =>
  `import { n } from '@lib/n.js';\nit('is ${n}', () => expect(n).toBe(${n})); // <img src=x>\n`;
const lightsOf = ({ runs }) => runs.map(({ light }) => light);

describe('a real history', () => {
  const dir = repository();
  const config = {
    'package.json': { type: 'module' },
    'tsconfig.json': {
      compilerOptions: { target: 'es5', baseUrl: '.', paths: { '@lib/*': ['lib/*'] } },
    },
  };
  const ids = [
    commit(
      dir,
      { 'README.md': '', 'jest.config.js': "export default { roots: ['.'] };", ...config },
      0,
    ),
    commit(dir, { 'spec/n.spec.ts': test(1) }, 30),
    commit(
      dir,
      {
        'lib/n.js': 'export const n = 1;',
        'dist/a.test.js': 'throw 1',
        'node_modules/x/a.test.js': 'throw 1',
      },
      90,
    ),
    commit(dir, { 'spec/n.spec.ts': test(2) }, 100),
  ];
  git(dir, 'switch', '--create', 'side');
  commit(dir, { 'lib/n.js': 'export const n = 2;' }, 110);
  git(dir, 'switch', 'main');
  git(dir, 'merge', '--no-ff', '--no-commit', 'side');
  ids.push(commit(dir, {}, 120), commit(dir, { 'lib/n.js': "export { n } from 'left-pad';" }, 200));

  it('gives each first-parent commit its light, and leaves the repository as it was', () => {
    const before = contents(dir, ['.']);
    const review = kataJson(['review', dir]);
    expect(review.runs.map((run) => run.commit)).toEqual(ids);
    expect(lightsOf(review)).toEqual(['amber', 'amber', 'green', 'red', 'green', 'amber']);
    expect(review.runs[5].trouble).toContain('left-pad');
    expect(review.cycles).toMatchObject([
      { kind: 'test-first', seconds: 90 },
      { kind: 'test-first', seconds: 30 },
    ]);
    expect([review.status, contents(dir, ['.'])]).toEqual([0, before]);
  });

  it('reviews a range, from where the user stands', () => {
    const review = kataJson(['review', '--range', 'HEAD~3..HEAD~1'], dir);
    expect(review).toMatchObject({
      runs: [{ light: 'red' }, { light: 'green' }],
      cycles: [{ kind: 'test-first', seconds: 30 }],
    });
  });

  it('writes one page with the timeline and each diff', async () => {
    const file = join(folder(), 'review.html');
    expect(kata(['review', dir, '--html', file]).stdout).toContain('Median cycle');
    const page = await (await browser).newPage();
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(file).href);
    await page.locator('summary').nth(1).click();
    expect(await page.locator('svg :is(.green, .red, .amber)').count()).toBe(6);
    expect(await page.locator('details[open]').innerText()).toContain('<img src=x>');
    const red = page.getByRole('link', { name: 'Run 4: red' });
    await red.focus();
    await page.keyboard.press('Enter');
    expect(await page.locator(':target').innerText()).toMatch(/Received: 1[^]*is 2/);
    await page.getByRole('link', { name: 'Run 6: amber' }).click();
    expect(await page.locator('details[open]').last().innerText()).toContain('left-pad');
    expect([requests.length, await seriousAxeFindings(page)]).toEqual([1, []]);
  });
});

it('reads a workspace, and takes no catching up for work', async () => {
  const me = await learner({ at: 7 });
  await me.addTest(says(3, 'Fizz'));
  await me.coach.revert();
  await me.coach.undo();
  await me.save({ [SOURCE]: game("(n === 3 ? 'Fizz' : `${n}`)") });
  await me.next();
  await me.coach.goTo('12');
  await me.addTest(says(7, '7'));
  const review = kataJson(['review'], me.dir);
  expect(lightsOf(review)).toEqual(['green', 'red', 'green', 'red', 'green', 'green', 'green']);
  expect(review.cycles.map(({ kind }) => kind)).toEqual(['test-first', 'test-added']);
});

it('sums up the advice of a workspace, and times its open stretch until now', async () => {
  const me = await learner({ at: 7 });
  const anHourAgo = jest.spyOn(Date, 'now').mockReturnValue(Date.now() - 3_600_000);
  await me.addTest(says(3, 'Fuzz'));
  await me.addTest('// Still stuck.');
  const { workspace } = me.coach.ports;
  await workspace.locked(async () => {
    const state = await workspace.load();
    const advice = [{ code: 'when-idle', message: 'Found <later>.' }];
    const note = { event: 'note', stepNumber: 7, advice, progress: state.progress } as const;
    await workspace.record(state, note, (await workspace.read()).tree);
  });
  anHourAgo.mockRestore();

  expect(kataJson(['review'], me.dir).advice).toMatchObject([
    { code: 'wrong-expectation', count: 1 },
    { code: 'when-idle', count: 1, message: 'Found <later>.' },
  ]);
  const pages = folder();
  const { stdout } = kata(['review', me.dir, '--html', join(pages, 'review.html')]);
  expect(stdout).toMatch(/red .*\n.* fails \(Expected: "Fuzz",/);
  expect(stdout).toMatch(/1 h \d+ min, and still open[^]*1 time\s+Found <later>/);
  expect(read(pages, 'review.html')).toContain('Found &lt;later>.');
});

it('keeps a page of a room that opens a bar to its failure, with names hidden', async () => {
  const room = roomLog();
  const pair = room.join('Otters');
  pair.run(10, 'red', { test: testOf(1) }, { ...failing(), advice: ['Look.'], codes: ['slip'] });
  pair.run(90, 'green', { code: codeOf(2) });
  const [dir, file] = [room.dir(), join(folder(), 'room.html')];
  expect(kataJson(['review', '--hide-names', '--html', file], dir).pairs).toMatchObject([
    { name: 'Seat 1', runs: [{}, {}], cycles: [{}], rhythm: { longestWithoutGreenSeconds: 80 } },
  ]);
  for (const colorScheme of ['light', 'dark'] as const) {
    const viewport = { width: 390, height: 800 };
    const page = await (await browser).newPage({ colorScheme, viewport });
    await page.goto(pathToFileURL(file).href);
    await page.getByRole('link', { name: 'Run 1: red' }).click();
    expect(await page.locator(':target').innerText()).toMatch(/Expected: 2[^]*it\('doubles 1'/);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
    expect(await seriousAxeFindings(page)).toEqual([]);
  }
});

it.each([
  ['--hide-names', () => repository()],
  ['--range=HEAD', () => roomLog().dir()],
])('refuses %s where it means nothing', (flag, make) => {
  expect(kata(['review', make(), flag])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/leave --\S+ out/i),
  });
});

it('refuses more than 5,000 commits, and names the option', () => {
  const dir = repository();
  const input = 'commit refs/heads/main\ncommitter a <a@example.invalid> 1 +0000\ndata 0\n'.repeat(
    5001,
  );
  execFileSync('git', ['fast-import', '--quiet'], { cwd: dir, input });
  expect(kata(['review', dir])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--range'),
  });
});

it.each([
  ['is neither a workspace nor a git repository', () => folder()],
  ['has no commits', () => repository()],
])('says when a folder %s', (cause, make) => {
  expect(kata(['review', make()])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});
