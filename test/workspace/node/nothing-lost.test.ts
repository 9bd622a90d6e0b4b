import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { Coach } from '../../../src/coach/coach';
import { removeWorkFile } from '../../../src/workspace/moves/file-moves';
import { KataRunner } from '../../../src/kata/kata-runner';
import { isProgram } from '../../../src/common/paths';
import { decode } from '../../../src/common/text';
import { ensureWorkspace } from '../../../src/workspace/node/create';
import { DiskWorkspace } from '../../../src/workspace/node/workspace';
import { expectNothingLost, pick } from '../../contracts/nothing-lost';
import { folder, write } from '../../support/folders';
import { EVERY_3, TOY_SOURCE, toyKata, toyRunner } from '../../support/toy';

const kata = toyKata();

/** Two terminals on one folder. The screen is what the last command reported, beside the files. */
async function learnerOnDisk() {
  const dir = join(folder(), 'workspace');
  await ensureWorkspace(dir, () => kata);
  const open = () => {
    const workspace = new DiskWorkspace(dir);
    const runner = new KataRunner(toyRunner as never, kata);
    return { workspace, coach: new Coach({ workspace, kata, runner }) };
  };
  let [me, other] = [open(), open()];
  let step = 1;
  const show = async (outcome) => (step = me.coach.report((await outcome).check).step);
  const look = async () => {
    const [latest] = await me.coach.savedStates();
    step = latest.step;
  };
  const files = async () => [...(await me.workspace.read()).tree].filter(([it]) => isProgram(it));
  const notes = async () => (await files()).map(([path]) => path).filter((it) => /\.md$/.test(it));
  const numberOf = async (choice) => pick(await me.coach.savedStates(), choice).number;
  const source = (choice, text) => `${pick(['n', EVERY_3], choice)}; // ${text}`;
  write(dir, { [TOY_SOURCE]: source(0, 'first') });

  return {
    screen: async () => ({
      step,
      files: Object.fromEntries((await files()).map(([path, it]) => [path, decode(it.bytes)])),
    }),
    savedTrees: async () =>
      (await me.coach.savedStates()).map(({ commit }) => me.workspace.history.commits.tree(commit)),
    async type(choice, text) {
      write(dir, { [pick([TOY_SOURCE, ...(await notes())], choice)]: source(choice, text) });
    },
    add: (_, text) => write(dir, { [`src/${text}.md`]: text }),
    async rename(choice, text) {
      const path = pick(await notes(), choice);
      if (path) renameSync(join(dir, path), join(dir, `src/${text}.md`));
    },
    remove: async (choice) => removeWorkFile(me.workspace, pick(await notes(), choice)),
    run: () => Promise.all([me.coach.check(), other.coach.check()]),
    goTo: (choice) => show(me.coach.goTo(pick(['1', '2', '3'], choice))),
    skip: () => show(me.coach.next({ skip: true })),
    revert: () => show(me.coach.revert()),
    undo: () => show(me.coach.undo()),
    restore: async (choice) => show(me.coach.restore(await numberOf(choice))),
    async restoreFile(choice) {
      await show(me.coach.restore(await numberOf(choice), pick(await files(), choice)?.[0]));
    },
    restart: () => ((me = open()), look()),
    otherTab: () => (([me, other] = [other, me]), look()),
  };
}

it.each([1, 2])('loses nothing on disk, with seed %i', async (seed) => {
  await expectNothingLost(await learnerOnDisk(), { seed, acts: 100 });
});
