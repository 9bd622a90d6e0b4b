import { textAt } from '../../../src/common/files';
import { toFiles } from '../../../src/common/tree';
import {
  ONE,
  ONLY_3,
  THREE,
  TOY_SOURCE,
  TOY_TESTS,
  toyPractice,
  toySource,
  toyTests,
} from '../../support/toy';

const RED_RUN = 3;

/** Step 02 is done, and step 03 has edits that were never run. */
async function atStep3() {
  const practice = await toyPractice();
  const { coach, workspace, save } = practice;
  await save(toyTests(ONE, THREE));
  await save(toySource(ONLY_3));
  await coach.next();
  workspace.write({ ...toyTests(THREE), 'src/notes.md': 'mine' });
  return { ...practice, text: (path) => textAt(toFiles(workspace.tree), path) };
}

it('restores a whole state with its step, and says so', async () => {
  const { coach, text } = await atStep3();
  const { said, check } = await coach.restore(RED_RUN);
  expect(coach.report(check)).toMatchObject({ step: 2, verdict: { light: 'red' } });
  expect([text(TOY_SOURCE), text('src/notes.md')]).toEqual(['n;\n', '']);
  expect(said).toEqual([
    'Your files are as in state 3. Your work is saved, and undo brings it back.',
    'You were at step 03, and are now at step 02.',
    'Changed: src/say.ts, test/say.test.ts. Removed: src/notes.md.',
  ]);
});

it('restores one file, and leaves the others and the step', async () => {
  const { coach, text } = await atStep3();
  const { check } = await coach.restore(RED_RUN, TOY_SOURCE);
  expect(coach.report(check).step).toBe(3);
  expect([TOY_SOURCE, TOY_TESTS, 'src/notes.md'].map(text)).toEqual([
    'n;\n',
    `${THREE};\n`,
    'mine',
  ]);
});

it('saves what a restore replaces, and keeps every number', async () => {
  const { coach, text } = await atStep3();
  const before = await coach.savedStates();
  await coach.restore(RED_RUN);
  const [restored, replaced, ...older] = await coach.savedStates();
  expect([restored.cause, replaced.cause]).toEqual([
    'after restoring state 3',
    'your edits before restoring state 3',
  ]);
  expect(older).toEqual(before);
  await coach.restore(replaced.number);
  expect(text('src/notes.md')).toBe('mine');
});

it('lets plain undo take a restore back, which says that the step changes', async () => {
  const { coach, text } = await atStep3();
  await coach.restore(RED_RUN);
  expect((await coach.undo()).said).toContain('You were at step 02, and are now at step 03.');
  expect(text('src/notes.md')).toBe('mine');
});

it('shows what a restore would change, and changes nothing', async () => {
  const { coach, workspace } = await atStep3();
  const { head } = workspace.state;
  expect(await coach.previewRestore(RED_RUN, TOY_SOURCE)).toMatchObject([
    { file: TOY_SOURCE, lines: ['@@ line 1', `-${ONLY_3};`, '+n;'] },
  ]);
  expect(workspace.state.head).toBe(head);
});

it.each([
  [77, undefined, 'there is no saved state 77. They are numbered 1 to 5.'],
  [RED_RUN, 'src/sya.ts', 'there is no file src/sya.ts, now or in state 3.'],
])('refuses state %s and file %s, with nothing changed', async (number, path, message) => {
  const { coach, workspace } = await atStep3();
  const { tree } = workspace;
  await expect(coach.restore(number, path)).rejects.toThrow(message);
  expect(workspace.tree).toBe(tree);
});
