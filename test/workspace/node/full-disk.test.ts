// Wherever in a move the disk fills, the error tells the truth about the files and the step.
import fs from 'node:fs';
import { Coach } from '../../../src/coach/coach';
import { KataRunner } from '../../../src/kata/kata-runner';
import { describeError } from '../../../src/ui/terminal/error';
import { ensureWorkspace } from '../../../src/workspace/node/create';
import { DiskWorkspace } from '../../../src/workspace/node/workspace';
import { contents, folder, write } from '../../support/folders';
import { ONE, toyKata, toyRunner, toySource, toyTests } from '../../support/toy';

const kata = { ...toyKata(), dir: folder() };

afterEach(() => jest.restoreAllMocks());

function open(dir) {
  const workspace = new DiskWorkspace(dir);
  const coach = new Coach({ workspace, kata, runner: new KataRunner(toyRunner, kata) });
  return { coach, look: () => ({ files: contents(dir), step: workspace.peek().step }) };
}

function fillDiskAfter(writes) {
  const { writeFileSync } = fs;
  return jest.spyOn(fs, 'writeFileSync').mockImplementation((...args) => {
    if (writes-- > 0) return writeFileSync(...args);
    throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' });
  });
}

let start;
beforeAll(async () => {
  start = (await ensureWorkspace(folder(), () => kata)).dir;
  const { coach } = open(start);
  await coach.goTo('2');
  await coach.constrain(['tcr']);
  write(start, { ...toySource('0'), ...toyTests(ONE), node_modules: null, '.git': null });
});

function copyOfStart() {
  const dir = folder();
  fs.cpSync(start, dir, { recursive: true });
  return open(dir);
}

it.each([
  ['goto', (coach) => coach.goTo('3')],
  ['skip', (coach) => coach.next({ skip: true })],
  ['revert', (coach) => coach.revert()],
  ['tcr', (coach) => coach.checkWithConstraints()],
])('says how far %s got', async (_, move) => {
  const whole = copyOfStart();
  const before = whole.look();
  const { mock } = fillDiskAfter(Infinity);
  await move(whole.coach);
  const [after, writes] = [whole.look(), mock.calls.length];
  jest.restoreAllMocks();

  const outcomes = new Set();
  for (let allowed = 0; allowed < writes; allowed++) {
    const { coach, look } = copyOfStart();
    fillDiskAfter(allowed);
    const said = describeError(await move(coach).catch((error) => error));
    jest.restoreAllMocks();
    const [isMade, isBegun] = [/has worked/.test(said), /will finish the change/.test(said)];
    outcomes.add(isMade ? 'made' : isBegun ? 'begun' : 'not begun');
    expect(said).toContain('ENOSPC');
    expect(said.includes('try again')).toBe(!isMade && !isBegun);
    if (!isBegun) expect(look().files).toEqual((isMade ? after : before).files);
    await coach.check();
    expect(look()).toEqual(isMade || isBegun ? after : before);
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(['not begun', 'made']));
});
