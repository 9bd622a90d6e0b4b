// A constraint takes back only what the learner typed, whatever git has done to the files.
import { join } from 'node:path';
import { Coach } from '../../../src/coach/coach';
import { KataRunner } from '../../../src/kata/kata-runner';
import * as gitModule from '../../../src/git/node/git';
import { ensureWorkspace } from '../../../src/workspace/node/create';
import { git, repository } from '../../support/commands';
import { contents, folder, read, write } from '../../support/folders';
import { commitAll } from '../../support/pair';
import { ONE, THREE, TOY_SOURCE, TOY_TESTS, toyRunner, toyTests } from '../../support/toy';

/** The two lines that change lie apart, so that git can merge them. */
const say = (result, remark = 'first') => ({
  [TOY_SOURCE]: `${result};\n//\n//\n//\n// ${remark}\n`,
});
const [GREEN, THEIRS, MINE] = [say('n'), say("'theirs'"), say("'mine'")];
const OTHER = 'src/other.ts';
const START = { ...GREEN, [OTHER]: 'old\n' };

afterEach(() => jest.restoreAllMocks());

/** A learner on green, with all committed, and a branch that holds their partner's red. */
async function learner({ layout = 'subfolder', theirs = THEIRS as object, rule = 'tcr' } = {}) {
  let top = repository();
  if (layout === 'worktree') {
    commitAll(top);
    const linked = join(folder(), 'linked');
    git(top, 'worktree', 'add', '-b', 'linked', linked);
    top = linked;
  }
  const dir = layout === 'top' ? top : join(top, 'katas', 'first');
  const workspace = await ensureWorkspace(dir, () => undefined);
  const runner = { run: jest.fn(toyRunner.run) };
  const coach = new Coach({ workspace, runner: new KataRunner(runner) });
  await coach.constrain(rule ? [rule as 'tcr'] : []);
  write(dir, { ...START, ...toyTests(ONE) });
  commitAll(dir);
  git(dir, 'checkout', '-b', 'partner');
  write(dir, theirs);
  commitAll(dir);
  git(dir, 'checkout', '-');
  await coach.checkWithConstraints();
  return {
    dir,
    coach,
    runner,
    git: (command) => git(dir, ...command.split(' ')),
    /** The source after a check of these edits. */
    async check(edits = {}) {
      write(dir, edits);
      await coach.checkWithConstraints();
      return contents(dir, ['src']);
    },
  };
}

const PULL = 'pull --no-rebase --no-edit . partner';

it.each([
  ['top', PULL],
  ['worktree', PULL],
  ['subfolder', PULL],
  ['subfolder', 'rebase partner'],
  ['subfolder', 'checkout partner'],
  ['subfolder', 'reset --hard partner'],
  ['subfolder', 'merge --no-ff --no-commit partner'],
  ['subfolder', 'merge --squash partner'],
  ['subfolder', 'cherry-pick --no-commit partner'],
  ['subfolder', 'checkout partner -- src'],
  ['subfolder', 'restore --source=partner src'],
])('keeps a red in the %s after git %s', async (layout, command) => {
  const me = await learner({ layout });
  me.git(command);
  expect(await me.check()).toEqual({ ...START, ...THEIRS });
});

it('keeps the files that git added and removed', async () => {
  const me = await learner({ theirs: { ...THEIRS, [OTHER]: null, 'src/new.ts': 'new' } });
  me.git(PULL);
  expect(await me.check()).toEqual({ ...THEIRS, 'src/new.ts': 'new' });
});

it('keeps a pull that comes while the save before it runs', async () => {
  const me = await learner();
  me.runner.run.mockImplementationOnce((...run) => {
    me.git(PULL);
    return toyRunner.run(...run);
  });
  await me.check({ [OTHER]: 'saved\n' });
  expect(await me.check(MINE)).toEqual({ ...THEIRS, [OTHER]: 'saved\n' });
});

it("keeps git's merge of a pull with work that is not committed", async () => {
  const me = await learner();
  await me.check(say('n', 'tidied'));
  me.git('pull --rebase --autostash . partner');
  expect(await me.check()).toMatchObject(say("'theirs'", 'tidied'));
});

it("takes a failing edit back to git's merge, though no check has seen that", async () => {
  const me = await learner();
  await me.check(say('n', 'tidied'));
  me.git('pull --rebase --autostash . partner');
  expect(await me.check(say("'mine'", 'tidied'))).toMatchObject(say("'theirs'", 'tidied'));
});

it('leaves a conflict to the learner who is settling it', async () => {
  const me = await learner();
  await me.check(say('+n'));
  commitAll(me.dir);
  expect(() => me.git(PULL)).toThrow();
  expect(await me.check(MINE)).toMatchObject(MINE);
});

it('does not bring back a file that git has stashed', async () => {
  const me = await learner();
  await me.check({ 'src/new.ts': 'new' });
  me.git('stash --include-untracked');
  me.git(PULL);
  expect(await me.check()).toEqual({ ...START, ...THEIRS });
});

it.each([
  ['a checked pull', true],
  ['a pull that no check has seen', false],
])('takes a failing edit back as far as %s', async (_, isChecked) => {
  const me = await learner();
  me.git(PULL);
  if (isChecked) await me.check();
  expect(await me.check({ ...MINE, [OTHER]: 'typed\n' })).toEqual({ ...START, ...THEIRS });
});

it('knows a pulled file by its text, though git changes its line ends', async () => {
  const me = await learner();
  me.git('config core.autocrlf true');
  me.git(PULL);
  const pulled = read(me.dir, TOY_SOURCE);
  expect(pulled).toContain("'theirs';\r\n");
  expect(await me.check(MINE)).toMatchObject({ [TOY_SOURCE]: pulled });
});

it.each([
  ['is not committed', say('+n'), []],
  ['is committed', say('+n'), ['commit --all --message=mine']],
  ['was committed', say('n', 'tidied'), ['commit --all --message=mine', 'reset HEAD^']],
])("takes a failing edit back to the learner's green that %s", async (_, green, commands) => {
  const me = await learner();
  await me.check(green);
  for (const command of commands) {
    await me.check({ 'notes.md': command });
    me.git(command);
  }
  const failing = green[TOY_SOURCE].replace(/.*/, "'mine';");
  expect(await me.check({ [TOY_SOURCE]: failing })).toMatchObject(green);
});

it.each([
  ['is staged', MINE, 'add --all'],
  ['renames a file', { ...MINE, [OTHER]: null, 'src/renamed.ts': 'old\n' }, 'status'],
])('takes back a failing edit that %s', async (_, edits, command) => {
  const me = await learner();
  write(me.dir, edits);
  me.git(command);
  expect(await me.check()).toEqual(START);
});

describe('going back to green', () => {
  async function afterPullAndEdit() {
    const me = await learner({ theirs: toyTests(ONE, THREE), rule: 'baby-steps' });
    me.git(PULL);
    await me.check({ ...MINE, ...toyTests(ONE, THREE, THREE) });
    return me;
  }

  it('keeps what git brought when baby-steps does it, and says so', async () => {
    const { coach, dir } = await afterPullAndEdit();
    const { said } = await coach.revert('baby-steps');
    expect(contents(dir)).toEqual({ ...START, ...toyTests(ONE, THREE) });
    expect(said[0]).toMatch(/^What you typed since the last green is taken back\./);
    expect(said).toContain(`What git has changed since then stays: ${TOY_TESTS}.`);
  });

  it('takes back everything when the learner asks for it', async () => {
    const { coach, dir } = await afterPullAndEdit();
    await coach.revert();
    expect(contents(dir)).toEqual({ ...START, ...toyTests(ONE) });
  });

  it('reaches a green from before baby-steps was taken up', async () => {
    const me = await learner({ rule: '' });
    await me.check(say('+n'));
    await me.coach.constrain(['baby-steps']);
    await me.check(MINE);
    await me.coach.revert('baby-steps');
    expect(contents(me.dir)).toMatchObject(say('+n'));
  });
});

it("asks the learner's repository nothing while no constraint is on", async () => {
  const me = await learner({ rule: '' });
  const spies = (['git', 'gitText', 'askGit'] as const).map((it) => jest.spyOn(gitModule, it));
  await me.check(MINE);
  const asked = spies.flatMap(({ mock }) => mock.calls.map(([{ dir }]) => dir));
  expect(new Set(asked)).toEqual(new Set([join(me.dir, '.kata', 'history')]));
});
